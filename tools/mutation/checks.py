"""What gets a chance to notice a mutant. Each check returns what noticed it, or None."""

import json
import re
import subprocess
import time
from pathlib import Path

from rebuild import ROOT


def suite_notices(language: str, program: Path, scratch: Path) -> str | None:
    report = scratch / "result.json"

    def first_failure(*arguments: str | Path, timeout: str = "5") -> str | None:
        report.unlink(missing_ok=True)
        done = subprocess.run([ROOT / "build/bin/rescheck", "run", "--lang", language, "--level", "may", "--jobs", "1", "--timeout", timeout,
                               "--fail-fast", "--json", report, *arguments], capture_output=True)
        if b"runs none of the simplest programs" in done.stderr:
            return "the simplest programs"
        if not report.exists():
            return "*"
        cases = json.loads(report.read_text())["cases"]
        return next((str(case["id"]) for case in cases if case["verdict"] not in ("pass", "skip")), None)

    # The adapter finds a candidate quickly, but it also shows the kinds of errors. Only a plain command's failure counts.
    command: list[str | Path] = ["--", program, "--engine", "reference"]
    candidate = first_failure("--adapter", *command, "--adapter")
    if candidate:
        killer = first_failure("--filter", candidate, *command)
        killer = first_failure(*command) if killer in (None, "*") else killer
    else:
        # An adapter gets a case's files in its request, so it never runs the code that reads them from disk. And when it
        # meets a limit on a heavy case, that case is skipped.
        skipped = [f"--filter={case['id']}" for case in json.loads(report.read_text())["cases"] if case["verdict"] == "skip"]
        with_files = [path for path in sorted((ROOT / "spec" / language).rglob("*.yaml")) if "    files:" in path.read_text()]
        killer = first_failure(*with_files, *command) if with_files else None
        killer = killer or (first_failure(*skipped, *command, timeout="60") if skipped else None)
    if killer == "*":
        raise SystemExit("tools/mutate: the suite could not be run; see why with: tools/conform --lang " + language)
    return killer


def fuzzer_notices(seconds: int, program: Path, scratch: Path) -> str | None:
    start = time.monotonic()
    done = subprocess.run([program, f"-max_total_time={seconds}", "-seed=1", "-timeout=5"],
                          cwd=scratch, capture_output=True, text=True, errors="replace")
    if done.returncode == 0:
        return None
    sign = re.search(r"difference \([\w ]+\)|runtime error|Sanitizer: [\w-]+|libFuzzer: [\w -]+", done.stderr)
    return f"{sign[0] if sign else 'a crash'} after {time.monotonic() - start:.0f} s"
