"""Measures how soon `rescheck fuzz` finds each planted fault through a plain command. Prints a Markdown table.

Usage: finding_times.py [--seed N] [--sighting-only] [NAME...], with names from departures.txt in place of all of them.
"""

import argparse
import re
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path

sys.path.insert(0, str(Path(__file__).resolve().parent.parent))

from support import RESCHECK  # noqa: E402
from variants.variant import read_departures, rule_of, source_with  # noqa: E402

SECONDS = 30
AS_A_COMMAND = """
import sys
sys.setrecursionlimit(20_000)
output, has_finished = run(open(sys.argv[1], newline="").read(), sys.stdin.buffer.read())
sys.stdout.buffer.write(output.encode(errors="replace"))
sys.exit(not has_finished)
"""


def fuzz(command, level, seed, is_sighting_enough):
    """The seconds from the start to the first difference on disk and to the end, and the rule that was named."""
    sighted, rule = None, None
    with tempfile.TemporaryDirectory() as folder:
        start = time.monotonic()
        with subprocess.Popen([RESCHECK, "fuzz", "--seed", str(seed), "--time", str(SECONDS), "--level", level, "--fail-fast",
                               "--out", folder, "--", *command], stdout=subprocess.PIPE, stderr=subprocess.DEVNULL,
                              text=True) as process:
            for line in process.stdout:
                if sighted is None and line.startswith(("Found a difference", "FINDING")):
                    sighted = time.monotonic() - start
                    if is_sighting_enough:
                        process.terminate()
                if named := re.match(r"FINDING (\S+)-[0-9a-f]{8} ", line):
                    rule = named[1]
    return sighted, time.monotonic() - start, rule


def print_summary(trials):
    """Each trial is what `fuzz` gave, and whether the rule was the right one."""
    sightings = [sighted for sighted, _, _ in trials if sighted is not None]
    print("| Found | Median | Slowest | Median until reduced and named | Right rule |\n|---|---|---|---|---|")
    print(f"| {len(sightings)} of {len(trials)} | {statistics.median(sightings):.2f} s | {max(sightings):.1f} s "
          f"| {statistics.median(ended for _, ended, _ in trials):.1f} s | {sum(is_right for _, _, is_right in trials)} |")


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("names", nargs="*")
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--sighting-only", action="store_true", help="stop each run at its first difference")
    arguments = parser.parse_args()
    levels = dict(re.findall(r"^(\S+) \((\w+)", subprocess.check_output([RESCHECK, "rules"], text=True), re.M))
    trials = []
    for number, name in enumerate(arguments.names or read_departures()):
        with tempfile.NamedTemporaryFile("w", suffix=".py") as script:
            print(source_with([name]), AS_A_COMMAND, file=script, flush=True)
            # As a user would run it: at the default level, unless the fault is only one at `may`.
            level = "may" if levels[rule_of(name)] == "may" else "should"
            sighted, ended, rule = fuzz([sys.executable, "-BS", script.name], level, 1000 * arguments.seed + number,
                                        arguments.sighting_only)
        print(name, f"{sighted:.2f}" if sighted else "missed", f"{ended:.1f}", rule, file=sys.stderr, flush=True)
        trials.append((sighted, ended, rule == rule_of(name)))
    print_summary(trials)


if __name__ == "__main__":
    main()
