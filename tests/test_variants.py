"""The suite catches each departure from a rule by that rule's own cases, and blames none that its level allows.

Lawful departures are tried many at a time. Set RESCHECK_THOROUGH=1 to try each alone, which takes some minutes.
"""

import json
import os
import re
import sys
from collections import defaultdict

from support import ROOT, ProgramTest
from variants.variant import read_departures

DEPARTURES = read_departures()
LEVELS = ["must", "should", "may"]
# It only decides which kind of error is reported, and a plain command shows no kinds.
INVISIBLE = {"error.check-order"}


def rule_of(name):
    return name.split("/")[0]


def in_batches(names):
    """Departures that edit different parts of the port can be made together."""
    batches = []
    for name in names:
        def fits(batch):
            return all(end <= other_start or other_end <= start for start, end, _ in DEPARTURES[name]
                       for other in batch for other_start, other_end, _ in DEPARTURES[other])
        batch = next((each for each in batches if fits(each) and not os.environ.get("RESCHECK_THOROUGH")), None)
        if batch is None:
            batches.append(batch := [])
        batch.append(name)
    return batches


class Variants(ProgramTest):
    def run_variant(self, names, *arguments, **options):
        return self.run_cases(*arguments, "--adapter", "--", sys.executable, "-BS", ROOT / "tests/variants/variant.py", *names, **options)

    def rule_levels(self):
        return dict(re.findall(r"^(\S+) \((\w+)", self.rescheck("rules").out, re.M))

    def test_the_port_itself_passes_everything(self):
        self.assertGreater(self.run_variant([], "--level", "may").verdicts.count("pass"), 1900)

    def test_every_rule_has_a_departure(self):
        self.assertEqual(set(map(rule_of, DEPARTURES)), set(self.rule_levels()) - INVISIBLE)

    def test_each_departure_fails_a_case_of_its_rule_at_its_level(self):
        levels = self.rule_levels()
        filters = defaultdict(list)
        self.rescheck("run", "--engine", "fast", "--json", "all.json")
        for case in json.loads((self.folder / "all.json").read_text())["cases"]:
            for rule in case["rules"]:
                filters[rule] += [(case["file"], case["id"])]
        for name in DEPARTURES:
            files, ids = zip(*filters[rule_of(name)])
            with self.subTest(name):
                done = self.run_variant([name], *set(files), *(f"--filter={each}" for each in ids), "--level", levels[rule_of(name)],
                                        "--fail-fast", "--jobs", "1", status=1)
                self.assertTrue({"fail", "limit"} & set(done.verdicts), done.out)

    def test_no_departure_is_blamed_at_a_stricter_level(self):
        levels = self.rule_levels()
        for stricter, level in zip(LEVELS, LEVELS[1:]):
            for batch in in_batches(name for name in DEPARTURES if levels[rule_of(name)] == level):
                with self.subTest(batch):
                    verdicts = self.run_variant(batch, "--level", stricter).verdicts
                    self.assertGreater(verdicts.count("pass"), 0.95 * len(verdicts))
