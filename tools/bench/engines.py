"""Our two engines against Lua, on the same algorithms."""

import json
import subprocess
import tempfile
import time
from dataclasses import dataclass
from pathlib import Path
from statistics import geometric_mean

from measure import BIN, Command, best_of, print_table

WORKLOADS = Path(__file__).parent / "workloads"
RES = BIN / "res"
INTERPRETERS: dict[str, tuple[Command, str]] = {
    "fast": ([RES, "--engine", "fast"], ".res"),
    "lua": (["lua5.4"], ".lua"),
    "luajit": (["luajit", "-joff"], ".lua"),
    "reference": ([RES, "--engine", "reference"], ".res"),
}

# Each reads a size N.
SCALING = {
    "append N items, then take N heads": "z G\"#d\"\\$+E {\\[1]$+\\ 1-:!z?E}Ex {1$/\\x :z=z!?E}E",
    "the same, in a variable": "z'QS G\"#d\"\\$+E {Q[z]$+'QS 1-:!z?E}Ex {Q1$/'QSx Qz=z!?E}E",
    "the same, with `(` and `)`": "z G\"#d\"\\$+E {\\(1)\\ 1-:!z?E}Ex {(1rx) :z=z!?E}E",
    "a tail loop of N rounds": "G\"#d\"\\$+E {1-:!z?E}E",
}


@dataclass(order=True)
class Run:
    seconds: float
    mebibytes: float
    output: bytes


def measure(command: Command, size: int) -> Run:
    # A child of ours would inherit Python's own peak.
    with tempfile.NamedTemporaryFile() as peak:
        start = time.perf_counter()
        done = subprocess.run(["/usr/bin/time", "-f", "%M", "-o", peak.name, *command], input=b"%d\n" % size,
                              stdout=subprocess.PIPE, check=True)
        return Run(time.perf_counter() - start, int(peak.read()) / 1024, done.stdout)


def compare(workload: str, size: int, rounds: int) -> dict[str, Run]:
    runs: dict[str, list[Run]] = {name: [] for name in INTERPRETERS}
    for turn in range(rounds):
        for name, (command, suffix) in INTERPRETERS.items():
            # The reference takes so long that one run is steady.
            if name != "reference" or turn == 0:
                runs[name].append(measure([*command, WORKLOADS / (workload + suffix)], size))
    if len({run.output for each in runs.values() for run in each}) != 1:
        raise SystemExit(f"{workload}: the outputs differ: { {name: each[0].output for name, each in runs.items()} }")
    return {name: min(each) for name, each in runs.items()}


def print_workloads(rounds: int) -> None:
    rows, ratios = [], []
    for workload, size in json.loads((WORKLOADS / "sizes.json").read_text()).items():
        best = compare(workload, size, rounds)
        fast = best["fast"].seconds
        ratios.append([fast / best["lua"].seconds, fast / best["luajit"].seconds, best["reference"].seconds / fast])
        rows.append([workload, f"{1000 * fast:.0f}", *show_ratios(ratios[-1]),
                     " / ".join(f"{run.mebibytes:.1f}" for run in best.values())])
    rows.append(["**geometric mean**", "", *show_ratios([geometric_mean(column) for column in zip(*ratios)]), ""])
    print_table(["Workload", "Fast, ms", "Fast / Lua 5.4", "Fast / `luajit -joff`", "Reference / fast",
                 "Peak MiB: fast / Lua / LuaJIT / reference"], rows)


def show_ratios(ratios: list[float]) -> list[str]:
    return [f"{ratio:.2f}" if ratio < 10 else f"{ratio:.0f}" for ratio in ratios]


def print_scaling(rounds: int) -> None:
    rows = []
    for name, code in SCALING.items():
        small, large = (min(measure([RES, "-e", code], size) for _ in range(rounds)) for size in (10**6, 10**7))
        rows.append([name, f"{large.seconds / small.seconds:.1f}", f"{small.mebibytes:.1f}", f"{large.mebibytes:.1f}"])
    print_table(["Fast engine", "Time, N = 10⁷ / 10⁶", "Peak MiB, 10⁶", "Peak MiB, 10⁷"], rows)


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
    print_workloads(rounds)
    print_scaling(rounds)
    print_one_off_costs(rounds)
