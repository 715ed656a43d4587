"""Plants one small fault at a time in an engine, and reports the faults that go unnoticed.

`suite` tries the spec suite on mutants of a language's reference, as a plain command. `fuzzer` tries the generating fuzz
target, from an empty corpus, on mutants of the fast engine. Results are kept, so a run resumes where it stopped.
Exit status: 0 every survivor is explained, 1 one is not, 2 could not run.
"""

import argparse
import hashlib
import json
import os
import re
import signal
import sys
import tempfile
from concurrent.futures import ThreadPoolExecutor
from fnmatch import fnmatchcase
from functools import partial
from pathlib import Path
from typing import Callable, Iterable

from checks import fuzzer_notices, suite_notices
from mutants import Mutant, mutants_of
from rebuild import ROOT, Rebuilder

NOT_COMPILED, SURVIVED = "does not compile", "survived"


def parse_arguments() -> argparse.Namespace:
    parser = argparse.ArgumentParser(prog="tools/mutate", description=__doc__, formatter_class=argparse.RawTextHelpFormatter,
                                     epilog="Example: tools/mutate suite --lang res --sample 20 --seed 3")
    languages = sorted(path.parent.name for path in ROOT.glob("spec/*/rules.yaml"))
    parser.add_argument("check", nargs="?", choices=["suite", "fuzzer"], default="suite")
    parser.add_argument("--lang", choices=languages, default="res")
    parser.add_argument("--sample", type=int, metavar="N", help="stop at this many mutants that compile (default: all)")
    parser.add_argument("--seed", type=int, default=1, metavar="N", help="decides the sample (default: 1)")
    parser.add_argument("--shard", default="1/1", metavar="I/N", help="try only part I of N of the mutants")
    parser.add_argument("--only", nargs="+", metavar="ID", help="try only these mutants")
    parser.add_argument("--time", type=int, default=60, metavar="S", help="for the fuzzer on each mutant (default: 60)")
    parser.add_argument("--jobs", type=int, default=len(os.sched_getaffinity(0)), metavar="N")
    parser.add_argument("--fresh", action="store_true", help="ignore earlier results")
    parser.add_argument("--list", action="store_true", help="list the mutants and try none")
    arguments = parser.parse_args()
    shard = re.fullmatch(r"([1-9]\d*)/(\d+)", arguments.shard)
    if not shard or int(shard[1]) > int(shard[2]):
        parser.error("--shard needs I/N, with I from 1 to N")
    arguments.shard = slice(int(shard[1]) - 1, None, int(shard[2]))
    if min(arguments.time, arguments.jobs, 1 if arguments.sample is None else arguments.sample) < 1:
        parser.error("--sample, --time and --jobs need a number from 1 up")
    if arguments.check == "fuzzer" and not (ROOT / "interp" / arguments.lang / "fast").is_dir():
        parser.error(f"{arguments.lang} has no fast engine")
    return arguments


def sources_under(*folders: Path) -> list[Path]:
    return sorted(path for folder in folders for path in folder.rglob("*.[ch]pp") if not path.stem.endswith("_test"))


def digest_of(files: Iterable[Path]) -> str:
    return hashlib.sha256(b"".join(path.read_bytes() for path in files)).hexdigest()[:12]


def read_reasons(file: Path) -> dict[str, str]:
    """Each line is a mutant's id or a FILE:FUNCTION pattern, and then the reason."""
    lines = (line.split(maxsplit=1) for line in (file.read_text().splitlines() if file.exists() else []))
    return {words[0]: words[1] for words in lines if words and not words[0].startswith("#")}


def choose_mutants(sources: list[Path], reasons: dict[str, str], arguments: argparse.Namespace) -> list[Mutant]:
    mutants = [each for path in sources for each in mutants_of(str(path.relative_to(ROOT)), path.read_text())]
    if unknown := {*(key for key in reasons if ":" not in key), *(arguments.only or [])} - {each.id for each in mutants}:
        raise SystemExit(f"tools/mutate: these name no mutant, as their lines have changed: {' '.join(sorted(unknown))}")
    left_out = [key for key in reasons if ":" in key]
    mutants = [each for each in mutants if not any(fnmatchcase(f"{each.file}:{each.function}", f"*/{key}") for key in left_out)]
    # An order by hash keeps most of a sample the same when the source changes.
    mutants.sort(key=lambda each: hashlib.sha256(f"{arguments.seed} {each.id}".encode()).digest())
    return [each for each in mutants[arguments.shard] if not arguments.only or each.id in arguments.only]


class Trials:
    """Tries mutants, and remembers each result for as long as what it depends on stays the same."""

    def __init__(self, arguments: argparse.Namespace, sources: list[Path]) -> None:
        self.check: Callable[[Path, Path], str | None]
        if arguments.check == "suite":
            self.rebuilder = Rebuilder(ROOT / "build/mutate", arguments.lang)
            self.check = partial(suite_notices, arguments.lang)
            self.checker = digest_of(sorted((ROOT / "spec" / arguments.lang).rglob("*.yaml")))
        else:
            self.rebuilder = Rebuilder(ROOT / "build/sanitize", f"{arguments.lang}-generated")
            self.check = partial(fuzzer_notices, arguments.time)
            self.checker = f"{digest_of(sources_under(ROOT / 'fuzz/generate' / arguments.lang, ROOT / 'fuzz/oracle'))} {arguments.time}"
        self.log = ROOT / f"build/mutants-{arguments.lang}-{arguments.check}-{digest_of(sources)}.jsonl"
        self.known: dict[str, str] = {}
        for line in self.log.read_text().splitlines() if self.log.exists() and not arguments.fresh else []:
            # A line that was cut off by an interruption does not count.
            entry = json.loads(line) if line.startswith("{") and line.endswith("}") and line.count('{"id"') == 1 else {}
            if entry and (entry["result"] != SURVIVED or entry["checker"] == self.checker):
                self.known[entry["id"]] = entry["result"]

    def require_sound_check(self, arguments: argparse.Namespace) -> None:
        """A check that fails by itself would seem to kill everything."""
        check = self.check
        if arguments.check == "fuzzer":
            check = partial(fuzzer_notices, min(arguments.time, 10))
        with tempfile.TemporaryDirectory() as scratch:
            if failure := check(self.rebuilder.program, Path(scratch)):
                raise SystemExit(f"tools/mutate: the engine fails without any mutation: {failure}")

    def result_of(self, mutant: Mutant) -> str:
        if mutant.id in self.known:
            return self.known[mutant.id]
        with tempfile.TemporaryDirectory() as name:
            program = self.rebuilder.build_with(mutant.file, mutant.apply((ROOT / mutant.file).read_text()), Path(name))
            killer = program and self.check(program, Path(name))
        result = NOT_COMPILED if program is None else f"killed by {killer}" if killer else SURVIVED
        with self.log.open("a") as log:
            log.write(json.dumps({"id": mutant.id, "result": result, "checker": self.checker}) + "\n")
        return result


def describe(mutant: Mutant) -> str:
    return f"{mutant.id} {mutant.file}:{mutant.line} {mutant.function}: {mutant.description}"


def main() -> int:
    arguments = parse_arguments()
    home = ROOT / "interp" / arguments.lang
    sources = sources_under(home / "fast") if arguments.check == "fuzzer" else [
        path for path in sources_under(home) if home / "fast" not in path.parents]
    reasons_file = Path(__file__).parent / "survivors" / f"{arguments.lang}-{arguments.check}.txt"
    reasons = read_reasons(reasons_file)
    waiting = choose_mutants(sources, reasons, arguments)
    wanted = arguments.sample or len(waiting)
    if arguments.list:
        print("\n".join(map(describe, waiting[:wanted])))
        return 0

    trials = Trials(arguments, sources)
    trials.require_sound_check(arguments)
    results: dict[Mutant, str] = {}
    with ThreadPoolExecutor(arguments.jobs) as pool:
        while batch := waiting[:wanted - len(results)]:
            waiting = waiting[len(batch):]
            for mutant, result in zip(batch, pool.map(trials.result_of, batch)):
                print(f"{mutant.id} {result}", flush=True)
                if result != NOT_COMPILED:
                    results[mutant] = result

    survivors = sorted((each for each, result in results.items() if result == SURVIVED), key=lambda each: (each.file, each.line))
    unexplained = [each for each in survivors if each.id not in reasons]
    for mutant in unexplained:
        print(f"SURVIVOR {describe(mutant)}")
    if unexplained:
        print(f"Catch each survivor, or say in {reasons_file.relative_to(ROOT)} why no program can tell it apart.")
    print(f"{len(results)} mutants compiled: {len(results) - len(survivors)} killed, "
          f"{len(survivors) - len(unexplained)} equivalent, {len(unexplained)} survived")
    return 1 if unexplained else 0


if __name__ == "__main__":
    signal.signal(signal.SIGPIPE, signal.SIG_DFL)
    try:
        sys.exit(main())
    except SystemExit as stop:
        if not isinstance(stop.code, str):
            raise
        print(stop.code, file=sys.stderr)
        sys.exit(2)
    except KeyboardInterrupt:
        sys.exit(130)
