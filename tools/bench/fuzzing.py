"""How many inputs the differential fuzz targets try in a second, on one core and with the sanitizers."""

import re
import subprocess
import tempfile

from measure import ROOT, print_table

SECONDS_PER_ROUND = 12


def run(rounds: int) -> None:
    rows = []
    for target in ("res-raw", "res-generated"):
        with tempfile.TemporaryDirectory() as found:
            log = subprocess.run([ROOT / "build/sanitize/fuzzers" / target, f"-max_total_time={rounds * SECONDS_PER_ROUND}", "-seed=1",
                                  "-print_final_stats=1", "-reload=0", found, ROOT / "corpus" / target],
                                 cwd=found, check=True, capture_output=True, text=True, errors="replace").stderr
        rows.append([f"`{target}`", re.findall(r"average_exec_per_sec: +(\d+)", log)[0], re.findall(rf"^{target}: (.*)", log, re.M)[0]])
    print_table(["Target", "Runs a second", "Verdicts"], rows)
