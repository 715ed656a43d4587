"""In a `console` block of the docs, each `$` line is run, and the lines after it must be what it prints.

The blocks of a page share a folder. `...` stands for any text, and a block that follows a line ending in "`NAME`:" is
first saved as that file. `./my-res` is an interpreter that subtracts the wrong way round.
"""

import os
import re
import subprocess

from support import BIN, PATIENCE, ROOT, ProgramTest

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]
BLOCK = re.compile(r"(?:`([\w./-]+)`:\n\n)?^```(\w*)\n(.*?)^```$", re.M | re.S)
SUBTRACTS_BACKWARDS = r"""
if grep -q -e '[0-9]-' "$1"; then printf '%s' "'-'¤&:{\¤}'-&O" | cat - "$1" >"$1.wrong"; set "$1.wrong"; fi
exec res --max-steps 1000000 "$1"
"""


class Docs(ProgramTest):
    def check_command(self, folder, command, expected):
        done = subprocess.run(["bash", "-c", command], cwd=folder, env=self.env, text=True, timeout=PATIENCE * 4,
                              stdin=subprocess.DEVNULL, stdout=subprocess.PIPE, stderr=subprocess.STDOUT)
        # Shown as from the root of a checkout, where our own files have short paths.
        actual = done.stdout.replace(str(BIN.resolve()), "build/bin").replace(f"{ROOT}/", "")
        actual = re.sub(r"(?m)^\[\d+ s\] .*\n", "", actual)
        pattern = "(?s:.*)".join(map(re.escape, re.split(r"^\.\.\.\n|\.\.\.", expected, flags=re.M)))
        self.assertRegex(actual if actual.endswith("\n") or not actual else actual + "\n", rf"\A{pattern}\Z")

    def test_examples_print_what_they_show(self):
        commands = 0
        for page in PAGES:
            folder = self.folder / page.stem
            self.script(folder / "tools/conform", 'exec rescheck run "$@"')
            self.script(folder / "my-res", SUBTRACTS_BACKWARDS)
            for name, kind, text in BLOCK.findall(page.read_text()):
                if name and kind != "console":
                    os.chmod(self.write(folder / name, text), 0o755)
                for command, expected in re.findall(r"^\$ (.*)\n((?:(?!\$ ).*\n)*)", text * (kind == "console"), re.M):
                    commands += 1
                    with self.subTest(page=page.name, command=command):
                        self.check_command(folder, command, expected)
        self.assertGreater(commands, 30)

    def test_links_lead_somewhere(self):
        for page in PAGES:
            prose = re.sub(r"`[^`\n]*`", "", BLOCK.sub("", page.read_text()))
            for path, anchor in re.findall(r"\]\((?!https?:)([^)#]*)#?([^)]*)\)", prose):
                with self.subTest(page=page.name, link=f"{path}#{anchor}"):
                    target = page.parent / path if path else page
                    self.assertTrue(target.exists())
                    if anchor:
                        headings = re.findall(r"^#+ (.*)", target.read_text(), re.M)
                        self.assertIn(anchor, [re.sub(r"[^\w -]", "", each).lower().replace(" ", "-") for each in headings])
