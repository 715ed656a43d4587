"""What the harness costs on top of its target."""

import json
import os
import subprocess
import tempfile
from pathlib import Path

from measure import BIN, JOBS, ROOT, Command, best_of, print_table

RUN: Command = [BIN / "rescheck", "run", "--jobs", JOBS]
RES = BIN / "res"
# Some programs are meant to fail, and xargs reports that as 123.
XARGS_STATUSES = (0, 123)


def write_cases(folder: Path, count: int) -> Path:
    file = folder / f"{count}.yaml"
    case = "  - id: sum/{0}\n    level: must\n    code: '#d{0} 1+'\n    stack: '[{1}]'\n"
    file.write_text("format: 1\nlanguage: res\ncases:\n" + "".join(case.format(n, n + 1) for n in range(count)))
    return file


def xargs_for(folder: Path, paths: list[Path]) -> Command:
    """A command that starts `res` on the very programs that the harness gives it, already in files."""
    programs = Path(tempfile.mkdtemp(dir=folder))
    keep = f'cp "$0" "$(mktemp -p "$1")"; exec "{RES}" "$0"'
    subprocess.run([*RUN, *paths, "--", "sh", "-c", keep, "{file}", programs], check=True, stdout=subprocess.DEVNULL)
    listing = programs.with_suffix(".list")
    listing.write_text("\0".join(map(str, sorted(programs.iterdir()))))
    return ["xargs", "-0", "-a", listing, "-n", "1", "-P", JOBS, RES]


def row(name: str, ours: Command, baseline_name: str, baseline: Command, rounds: int) -> list[str]:
    mine, theirs = best_of(rounds, [ours, baseline], XARGS_STATUSES)
    return [name, f"{mine:.3f}", baseline_name, f"{theirs:.3f}", f"{mine / theirs:.2f}"]


def res_js_row(folder: Path, rounds: int) -> list[str]:
    manifest = ROOT / "harness/adapters/res-js/manifest.yaml"
    (elapsed,) = best_of(rounds, [[*RUN, "--impl", manifest, "--json", folder / "result.json"]], (0, 1))
    count = len(json.loads((folder / "result.json").read_text())["cases"])
    return [f"the suite, res.js adapter ({count} cases)", f"{elapsed:.3f}", "", "", ""]


def run(rounds: int) -> None:
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        small, large = write_cases(folder, 1_000), write_cases(folder, 10_000)
        rows = [
            row("the suite, plain command", [*RUN, "--", RES], "`xargs -P`", xargs_for(folder, []), rounds),
            row("1,000 cases, plain command", [*RUN, small, "--", RES], "`xargs -P`", xargs_for(folder, [small]), rounds),
            row("10,000 cases, plain command", [*RUN, large, "--", RES], "1,000 cases", [*RUN, small, "--", RES], rounds),
            row("10,000 cases, in process", [*RUN, large], "1,000 cases", [*RUN, small], rounds),
        ]
        if "RES_JS" in os.environ:
            rows.append(res_js_row(folder, rounds))
        print_table(["Run", "Seconds", "Against", "Seconds", "Ratio"], rows)
