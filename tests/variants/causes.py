"""Measures how well `rescheck run` names the causes of planted faults, singly and in fives. Prints a Markdown table.

Usage: causes.py [--fives N] [--seed N] [NAME...], with names from departures.txt in place of all of them.
"""

import argparse
import json
import os
import random
import subprocess
import sys
import tempfile
from pathlib import Path

HERE = Path(__file__).resolve().parent
sys.path.insert(0, str(HERE.parent))

from support import RESCHECK  # noqa: E402
from variants.variant import can_combine, read_departures, rule_of  # noqa: E402


def result_with(names):
    with tempfile.TemporaryDirectory() as folder:
        result = os.path.join(folder, "result.json")
        subprocess.run([RESCHECK, "run", "--level", "may", "--json", result, "--adapter", "--", sys.executable, "-BS",
                        HERE / "variant.py", *names], stdout=subprocess.DEVNULL)
        return json.loads(Path(result).read_text()) if os.path.exists(result) else {"causes": []}


def failures_in(result):
    return {case for cause in result["causes"] for case in cause["cases"]}


def is_masked(name, names, result):
    """Whether every case that fails would fail without this fault too."""
    return failures_in(result) <= failures_in(result_with([other for other in names if other != name]))


def draw_five(departures, generator):
    while True:
        names = generator.sample(sorted(departures), 5)
        if len(set(map(rule_of, names))) == 5 and can_combine(departures, names):
            return names


def measure(title, trials):
    exact = planted = named = masked = innocent = 0
    for names in trials:
        result = result_with(names)
        causes = result["causes"]
        rules, blamed = sorted(map(rule_of, names)), sorted(cause["rule"] for cause in causes)
        exact += blamed == rules
        planted += len(rules)
        named += len(set(rules) & set(blamed))
        masked += sum(is_masked(name, names, result) for name in names if rule_of(name) not in blamed)
        innocent += sum(rule not in rules for rule in blamed)
        if blamed != rules:
            print(*names, "->", *(f"{cause['rule'] or '-'}:{len(cause['cases'])}:{cause['program']!r}" for cause in causes),
                  file=sys.stderr, flush=True)
    print(f"| {title} | {exact} of {len(trials)} | {named} of {planted} | {masked} | {innocent} |", flush=True)


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("names", nargs="*")
    parser.add_argument("--fives", type=int, help="only this many sets of five (default: all faults singly, and 40 sets)")
    parser.add_argument("--seed", type=int, default=1)
    arguments = parser.parse_args()
    departures, generator = read_departures(), random.Random(arguments.seed)
    print("| Faults | Runs with exactly the right causes | Faults named | Not named, and masked | Other causes named |\n|---|---|---|---|---|")
    if arguments.fives is None:
        measure("singly", [[name] for name in arguments.names or departures])
    if not arguments.names:
        measure("in fives", [draw_five(departures, generator) for _ in range(arguments.fives or 40)])


if __name__ == "__main__":
    main()
