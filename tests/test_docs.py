"""In a `console` block of the docs, each `$` line is run, and the lines after it must be what it prints.

Each page starts at the root of its own copy of the checkout, and `cd` and `export` last to the end of the page. `...`
stands for any text, and a block that follows a line ending in "`NAME`:" is first saved as that file.
`python3 -m unittest test_docs -k tutorial` checks one page.
"""

import os
import re
import shlex
import shutil
import subprocess
import sys
import unittest

from support import BIN, PATIENCE, ROOT, ProgramTest

README = ROOT / "README.md"
PAGES = [README, ROOT / "CONTRIBUTING.md", *sorted((ROOT / "docs").glob("*.md"))]
# These take the reader from a fresh clone, so nothing is built for them or put on their PATH.
FIRST_PAGES = [README, ROOT / "docs/tutorial.md"]
BLOCK = re.compile(r"(?:`([\w./-]+)`:\n\n)?^```(\w*)\n(.*?)^```$", re.M | re.S)
COMMAND = re.compile(r"^\$ (.*)\n((?:(?!\$ ).*\n)*)", re.M)
NOT_IN_A_CLONE = shutil.ignore_patterns(".git", "build", ".cache", "__pycache__", "CMakeUserPresets.json")
KEEP_SHELL_STATE = r"""
[[ ! -f $SHELL_STATE ]] || source "$SHELL_STATE"
trap '{ export -p; printf "cd %q\n" "$PWD"; } >"$SHELL_STATE"' EXIT
"""


class Examples(ProgramTest):
    def clone(self, is_built):
        """Copies the checkout. Its scripts are the real ones, but their build only links to the programs under test."""
        self.checkout = self.folder / "rescheck"
        shutil.copytree(ROOT, self.checkout, ignore=NOT_IN_A_CLONE, symlinks=True)
        build = shlex.quote(str(self.checkout / "build"))
        for tool in "apt-get", "sudo":
            self.script(f"system/{tool}", "exit 0")
        self.script("system/cmake", f"mkdir -p {build}")
        self.script("system/ninja", f"mkdir -p {build} && ln -sfn {shlex.quote(str(BIN.resolve()))} {build}/bin")
        self.script("system/python3", f'exec {shlex.quote(sys.executable)} "$@"')
        path = self.env["PATH"] if is_built else os.environ["PATH"]
        self.env.update(PATH=f"{self.folder}/system{os.pathsep}{path}", SHELL_STATE=str(self.folder / "shell-state"))
        if is_built:
            self.execute("ninja")

    def shell(self, command, stdin=""):
        return subprocess.run(["bash", "-c", KEEP_SHELL_STATE + command], cwd=self.checkout, env=self.env, text=True,
                              timeout=PATIENCE * 4, input=stdin, stdout=subprocess.PIPE, stderr=subprocess.STDOUT)

    def check_command(self, command, expected):
        done = self.shell(command)
        # Shown as from the root of a checkout, where our own files have short paths.
        actual = done.stdout.replace(str(BIN.resolve()), "build/bin").replace(f"{ROOT}/", "")
        actual = re.sub(r"(?m)^(\[\d+ s\]|Installing) .*\n", "", actual)
        pattern = "(?s:.*)".join(map(re.escape, re.split(r"^\.\.\.\n|\.\.\.", expected, flags=re.M)))
        actual += "" if actual.endswith("\n") or not actual else "\n"
        self.assertTrue(re.fullmatch(pattern, actual), f"the page shows:\n{expected}\nbut it printed:\n{actual[:5000]}")
        return done.returncode

    def check_page(self, page):
        self.clone(is_built=page not in FIRST_PAGES)
        for name, kind, text in BLOCK.findall(page.read_text()):
            if kind == "console":
                self.assertRegex(text, r"\A\$ ")
                for command, expected in COMMAND.findall(text):
                    with self.subTest(command=command):
                        self.check_command(command, expected)
            elif name:
                saved = self.shell(f'mkdir -p "$(dirname {name})" && cat >{name} && chmod +x {name}', stdin=text)
                self.assertEqual(saved.returncode, 0, saved.stdout)

    def test_the_first_command_needs_only_a_clone_and_the_build_s_packages(self):
        self.clone(is_built=False)
        for interpreter in "python3", "node":
            self.script(f"system/{interpreter}", "echo 'the build does not install this' >&2; exit 127")
        _, kind, text = BLOCK.findall(README.read_text())[0]
        self.assertEqual(kind, "console")
        self.assertEqual(self.check_command(*COMMAND.findall(text)[0]), 0)


for each in PAGES:
    if "```console\n" in each.read_text():
        setattr(Examples, "test_" + each.stem.lower().replace("-", "_"), lambda self, page=each: self.check_page(page))


class Links(unittest.TestCase):
    def test_they_lead_somewhere(self):
        for page in PAGES:
            prose = re.sub(r"`[^`\n]*`", "", BLOCK.sub("", page.read_text()))
            for path, anchor in re.findall(r"\]\((?!https?:)([^)#]*)#?([^)]*)\)", prose):
                with self.subTest(page=page.name, link=f"{path}#{anchor}"):
                    target = page.parent / path if path else page
                    self.assertTrue(target.exists())
                    if anchor:
                        headings = re.findall(r"^#+ (.*)", target.read_text(), re.M)
                        self.assertIn(anchor, [re.sub(r"[^\w -]", "", each).lower().replace(" ", "-") for each in headings])
