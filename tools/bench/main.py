"""Prints the benchmarks as Markdown tables. Each ratio compares commands that took turns in this one run."""

import argparse

import engines
import fuzzing
import harness

BENCHMARKS = {"engines": engines.run, "harness": harness.run, "fuzzing": fuzzing.run}


def main() -> None:
    parser = argparse.ArgumentParser(prog="tools/bench/run", description=__doc__, epilog="Example: tools/bench/run harness")
    parser.add_argument("benchmark", nargs="?", choices=list(BENCHMARKS), help="run only this one")
    parser.add_argument("--rounds", type=int, default=5, help="keep the best time of this many (default: 5)")
    arguments = parser.parse_args()
    if arguments.rounds < 1:
        parser.error("--rounds needs a number from 1 up")
    for name in [arguments.benchmark] if arguments.benchmark else BENCHMARKS:
        print(f"## {name}\n", flush=True)
        BENCHMARKS[name](arguments.rounds)


if __name__ == "__main__":
    main()
