"""Our two engines against Lua, on the same algorithms."""

import hashlib
import json
import subprocess
import tempfile
import time
from dataclasses import dataclass
from pathlib import Path
from statistics import geometric_mean

from measure import BIN, Command, best_of, print_table

# The engine is tuned on the first folder only.
FOLDERS = [Path(__file__).parent / name for name in ("workloads", "held-out")]
# The reference copies a list to replace an item, and could take minutes.
REFERENCE_SECONDS = 5
TIMED_OUT = 124
RES = BIN / "res"
INTERPRETERS: dict[str, tuple[Command, str]] = {
    "fast": ([RES, "--engine", "fast"], ".res"),
    "lua": (["lua5.4"], ".lua"),
    "luajit": (["luajit", "-joff"], ".lua"),
    "reference": (["timeout", str(REFERENCE_SECONDS), RES, "--engine", "reference"], ".res"),
}

# Each reads a size N.
SCALING = {
    "append N items, then take N heads": "z G\"#d\"\\$+E {\\[1]$+\\ 1-:!z?E}Ex {1$/\\x :z=z!?E}E",
    "the same, in a variable": "z'QS G\"#d\"\\$+E {Q[z]$+'QS 1-:!z?E}Ex {Q1$/'QSx Qz=z!?E}E",
    "the same, with `(` and `)`": "z G\"#d\"\\$+E {\\(1)\\ 1-:!z?E}Ex {(1rx) :z=z!?E}E",
    "a tail loop of N rounds": "G\"#d\"\\$+E {1-:!z?E}E",
}

# Each works on item I of the list L.
INDEXING = {
    "read": r"L I$/\x1$/x$Sx",
    "replace": r"L I$/1$/\x 7 1$G\$+$+ 'LS",
    "replace, with two cuts": r"L I$/x 7 1$G$+ L I1+$/\x$+ 'LS",
    "replace, with `r`": r"L(I1+r x7 I1+~r) 'LS",
    "insert, and delete another": r"L I$/[7]\$+$+ I2/$/1$/\x$+ 'LS",
}


@dataclass(order=True)
class Run:
    seconds: float
    mebibytes: float
    # None when it ran out of time.
    output_hash: str | None


def input_for(workload: str, size: int) -> bytes:
    count = size if workload == "lines" else 0
    return b"%d\n" % size + b"".join(b"%08d the quick brown fox jumps over the lazy dog, again\n" % n for n in range(count))


def measure(command: Command, given: bytes) -> Run:
    # A child of ours would inherit Python's own peak.
    # Files rather than pipes keep our own speed out of it.
    with tempfile.NamedTemporaryFile() as peak, tempfile.TemporaryFile() as stdin, tempfile.TemporaryFile() as stdout:
        stdin.write(given)
        stdin.seek(0)
        start = time.perf_counter()
        done = subprocess.run(["/usr/bin/time", "-f", "%M", "-o", peak.name, *command], stdin=stdin, stdout=stdout)
        seconds = time.perf_counter() - start
        if done.returncode == TIMED_OUT:
            return Run(seconds, 0, None)
        done.check_returncode()
        stdout.seek(0)
        return Run(seconds, int(peak.read()) / 1024, hashlib.sha256(stdout.read()).hexdigest()[:12])


def compare(folder: Path, workload: str, size: int, rounds: int) -> dict[str, Run]:
    runs: dict[str, list[Run]] = {name: [] for name in INTERPRETERS}
    given = input_for(workload, size)
    for turn in range(rounds):
        for name, (command, suffix) in INTERPRETERS.items():
            # The reference takes so long that one run is steady.
            if name != "reference" or turn == 0:
                runs[name].append(measure([*command, folder / (workload + suffix)], given))
    if len({run.output_hash for each in runs.values() for run in each} - {None}) != 1:
        raise SystemExit(f"{workload}: the outputs differ: { {name: each[0].output_hash for name, each in runs.items()} }")
    return {name: min(each) for name, each in runs.items()}


def print_workloads(folder: Path, rounds: int) -> None:
    rows, ratios = [], []
    for workload, size in json.loads((folder / "sizes.json").read_text()).items():
        best = compare(folder, workload, size, rounds)
        fast = best["fast"].seconds
        ratios.append([fast / best["lua"].seconds, fast / best["luajit"].seconds, best["reference"].seconds / fast])
        rows.append([workload, f"{1000 * fast:.0f}", *show_ratios(ratios[-1]),
                     f"{best['fast'].mebibytes:.0f} / {best['lua'].mebibytes:.0f}"])
    rows.append(["**geometric mean**", "", *show_ratios([geometric_mean(column) for column in zip(*ratios)]), ""])
    print_table([f"In {folder.name}/", "Fast, ms", "Fast / Lua 5.4", "Fast / `luajit -joff`", "Reference / fast, at least",
                 "Peak MiB: fast / Lua"], rows)


def show_ratios(ratios: list[float]) -> list[str]:
    return [f"{ratio:.2f}" if ratio < 10 else f"{ratio:.0f}" for ratio in ratios]


def print_scaling(rounds: int) -> None:
    rows = []
    for name, code in SCALING.items():
        small, large = (min(measure([RES, "-e", code], input_for(name, size)) for _ in range(rounds)) for size in (10**6, 10**7))
        rows.append([name, f"{large.seconds / small.seconds:.1f}", f"{small.mebibytes:.1f}", f"{large.mebibytes:.1f}"])
    print_table(["Fast engine", "Time, N = 10⁷ / 10⁶", "Peak MiB, 10⁶", "Peak MiB, 10⁷"], rows)


def print_indexing(rounds: int) -> None:
    rows = []
    for name, code in INDEXING.items():
        # A million times, at scattered places.
        program = f"""G"#d"\\$+E'MS [M{{0\\1-:!z?E}}Ex]'LS 0'IS #d1000000{{I#d7919+M%'IS {code} 1-:!z?E}}E"""
        short, long = (min(measure([RES, "-e", program], input_for(name, size)) for _ in range(rounds)) for size in (10**3, 10**5))
        rows.append([name, f"{1000 * short.seconds:.0f}", f"{long.seconds / short.seconds:.1f}"])
    print_table(["Fast engine, a million times", "ms, 1,000 items", "Time, 100,000 items / 1,000"], rows)


def print_one_off_costs(rounds: int) -> None:
    with tempfile.NamedTemporaryFile("w", suffix=".res") as straight:
        straight.write("0" + "3 4+:*{1+}E'VS [V 2]$S- \"ab\"x +" * 30_000)
        straight.flush()
        cases: dict[str, list[str]] = {"start-up": ["-e", ""], "a million characters that run once": [straight.name]}
        rows = []
        for name, arguments in cases.items():
            fast, reference = best_of(4 * rounds, [[RES, "--engine", each, *arguments] for each in ("fast", "reference")])
            rows.append([name, f"{1000 * fast:.1f}", f"{1000 * reference:.1f}"])
    print_table(["", "Fast, ms", "Reference, ms"], rows)


def run(rounds: int) -> None:
    for folder in FOLDERS:
        print_workloads(folder, rounds)
    print_scaling(rounds)
    print_indexing(rounds)
    print_one_off_costs(rounds)
