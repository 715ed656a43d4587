"""Builds a program with one file changed, without touching the source or the build that it borrows from."""

import json
import shlex
import shutil
import subprocess
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]


class Rebuilder:
    def __init__(self, build: Path, target: str) -> None:
        self.build = build
        if subprocess.run(["flock", build, "ninja", "-C", build, target], stdout=subprocess.DEVNULL).returncode != 0:
            raise SystemExit(f"tools/mutate: {target} does not build; see why with: ninja -C {build} {target}")
        last = shlex.split(self.ninja("commands", target).splitlines()[-1])
        self.link = [word for word in last if word not in (":", "&&")]
        self.program = build / self.link[self.link.index("-o") + 1]
        commands = (shlex.split(each["command"]) for each in json.loads((build / "compile_commands.json").read_text()))
        self.compiles = {words[words.index("-o") + 1]: words for words in commands}
        self.users: dict[Path, list[str]] = {}
        for record in self.ninja("deps").split("\n\n"):
            head, *inputs = record.splitlines() or [""]
            built = head.partition(": #deps")[0]
            for path in inputs if built.startswith("interp/CMakeFiles/rescheck_interp.dir/") else []:
                self.users.setdefault(Path(path.strip()), []).append(built)

    def ninja(self, *tool: str) -> str:
        return subprocess.run(["ninja", "-C", self.build, "-t", *tool], check=True, capture_output=True, text=True).stdout

    def build_with(self, file: str, text: str, scratch: Path) -> Path | None:
        """The changed program, or None if the change does not compile."""
        copy = scratch / file
        copy.parent.mkdir(parents=True)
        copy.write_text(text)
        objects: list[str] = []
        for built in self.users[ROOT / file]:
            compiler, *words = (str(copy) if word == str(ROOT / file) else word for word in self.compiles[built])
            objects.append(str(scratch / f"{len(objects)}.o"))
            words[words.index("-o") + 1] = objects[-1]
            # Includes start at the root, so this finds a changed header before the real one.
            if subprocess.run([compiler, f"-I{scratch}", *words, "-w"], cwd=self.build, capture_output=True).returncode != 0:
                return None
        # The linker takes from a library only what it still lacks, so these objects stand in for their originals.
        program = scratch / self.program.name
        linker, *words = self.link
        words[words.index("-o") + 1] = str(program)
        # It takes a fraction of the usual linker's time, which is much of a mutant's.
        if shutil.which("ld.lld"):
            words.append("-fuse-ld=lld")
        return program if subprocess.run([linker, *objects, *words], cwd=self.build, capture_output=True).returncode == 0 else None
