"""Timing of whole commands, and tables of the results."""

import os
import subprocess
import time
from pathlib import Path
from typing import Sequence

ROOT = Path(__file__).resolve().parents[2]
BIN = ROOT / "build/bin"
JOBS = str(len(os.sched_getaffinity(0)))

Command = Sequence[str | Path]


def seconds(command: Command, statuses: tuple[int, ...] = (0,)) -> float:
    start = time.perf_counter()
    done = subprocess.run(command, stdin=subprocess.DEVNULL, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
    elapsed = time.perf_counter() - start
    if done.returncode not in statuses:
        raise SystemExit(f"{' '.join(map(str, command))} ended with status {done.returncode}")
    return elapsed


def best_of(rounds: int, commands: Sequence[Command], statuses: tuple[int, ...] = (0,)) -> list[float]:
    """The commands take turns, so that a busy moment of the machine falls on all of them alike."""
    times = [[seconds(command, statuses) for command in commands] for _ in range(rounds)]
    return [min(column) for column in zip(*times)]


def print_table(head: Sequence[str], rows: Sequence[Sequence[str]]) -> None:
    for row in (head, ["---"] * len(head), *rows):
        print("| " + " | ".join(row) + " |")
    print(flush=True)
