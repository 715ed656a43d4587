"""What the tests of the built programs share."""

import json
import os
import subprocess
import sys
import tempfile
import time
import unittest
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
BIN = Path(os.environ.get("RESCHECK_BIN", ROOT / "build/bin"))
RES = str(BIN / "res")
RESCHECK = str(BIN / "rescheck")
LANGUAGES = sorted(path.parent.name for path in ROOT.glob("spec/*/rules.yaml"))
SANITIZED = bool(os.environ.get("RESCHECK_SANITIZERS"))
POSIX_ONLY = os.environ.get("RESCHECK_POSIX_ONLY") == "1"
# Only ever waited out when a test is about to fail.
PATIENCE = 120


def wait_until(condition):
    deadline = time.monotonic() + PATIENCE
    while not condition():
        assert time.monotonic() < deadline, "waited in vain"
        time.sleep(0.01)


def is_running(pid):
    """False also for a process that has ended but that its parent has not reaped."""
    state = subprocess.run(["ps", "-o", "stat=", "-p", str(pid)], capture_output=True, text=True).stdout.strip()
    return state != "" and not state.startswith("Z")


def peak_memory_mib(command, **options):
    """The peak resident memory of the command's own process, sampled while it runs."""
    peak = 0
    with subprocess.Popen(command, stdout=subprocess.DEVNULL, **options) as process:
        while process.poll() is None:
            for line in Path(f"/proc/{process.pid}/status").read_text().splitlines():
                if line.startswith("VmHWM:"):
                    peak = int(line.split()[1]) / 1024
            time.sleep(0.005)
    assert peak > 0, "it ended before it could be measured"
    return peak


class ProgramTest(unittest.TestCase):
    """Runs each test in a folder with an awkward name, which also holds the programs' temporary folder."""

    maxDiff = None

    def setUp(self):
        scratch = tempfile.TemporaryDirectory()
        self.addCleanup(scratch.cleanup)
        self.folder = Path(scratch.name) / "my dir" / "it's (new)"
        self.tmp = self.folder / "tmp"
        self.tmp.mkdir(parents=True)
        path = f"{BIN}{os.pathsep}{os.environ['PATH']}"
        self.env = {**os.environ, "TMPDIR": str(self.tmp), "HOME": str(self.folder), "PATH": path}

    def write(self, name, content):
        path = self.folder / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(content if isinstance(content, bytes) else content.encode())
        return str(path)

    def script(self, name, body, interpreter="/bin/sh"):
        path = self.write(name, f"#!{interpreter}\n{body}\n")
        os.chmod(path, 0o755)
        return path

    def python_script(self, name, body):
        return self.script(name, body, sys.executable)

    def faulty_res(self, definitions):
        """An interpreter that is ours but for some redefined names."""
        prelude = self.write("prelude.res", definitions)
        return self.script("faulty", f'cat "{prelude}" "$1" >"$1.all"; exec res --max-steps 1000000 "$1.all"')

    def variant(self, *names):
        """The arguments for tests/variants/variant.py as the target."""
        return "--adapter", "--", sys.executable, "-BS", ROOT / "tests/variants/variant.py", *names

    def cases(self, *cases, name="cases.yaml", language="res"):
        """Writes a case file. A case without an id is numbered from c1."""
        numbered = [{"id": f"c{number}", **case} for number, case in enumerate(cases, 1)]
        return self.write(name, json.dumps({"format": 1, "language": language, "cases": numbered}, indent=1))

    def execute(self, *command, status=0, stdin=b"", **options):
        done = subprocess.run(command, input=stdin, capture_output=True, timeout=PATIENCE * 4,
                              **{"cwd": self.folder, "env": self.env, **options})
        done.out, done.err = done.stdout.decode(), done.stderr.decode()
        self.assertEqual(done.returncode, status, done.out[-3000:] + done.err[-3000:])
        return done

    def rescheck(self, *arguments, **options):
        done = self.execute(RESCHECK, *arguments, **options)
        self.assertEqual(list(self.tmp.iterdir()), [], "temporary files were left behind")
        return done

    def run_cases(self, *arguments, **options):
        """`rescheck run`, with its JSON result as `report`, the verdicts in order as `verdicts`, and the causes' rules as `blamed`."""
        done = self.rescheck("run", "--json", "result.json", *arguments, **options)
        done.report = json.loads((self.folder / "result.json").read_bytes())
        done.verdicts = [case["verdict"] for case in done.report["cases"]]
        done.blamed = [cause["rule"] for cause in done.report["causes"]]
        summary = "{passed} passed, {failed} failed, {skipped} skipped".format(**done.report["summary"])
        self.assertEqual(done.out.splitlines()[-1], summary)
        return done

    def refusal(self, *arguments, **options):
        return self.rescheck(*arguments, status=2, **options).err
