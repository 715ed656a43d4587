"""The suite catches each departure from a rule by that rule's own cases, and blames none that its level allows.

Lawful departures are tried many at a time, and the record of rules is checked against a few departures. Set
RESCHECK_THOROUGH=1 to try each alone and to check the record against all, which takes some minutes.
"""

import json
import os
import re
from collections import defaultdict

from support import ProgramTest
from variants.variant import can_combine, read_departures, rule_of

DEPARTURES = read_departures()
LEVELS = ["must", "should", "may"]
# It only decides which kind of error is reported, and a plain command shows no kinds.
INVISIBLE = {"error.check-order"}
# The reference records their rules only under some conditions, which could easily be too narrow.
HARD_TO_RECORD = ["stack.places/from-one", "tail.only-last", "tail.label-inherited/ordinary-call", "input.line-ending/line-feed-unread"]


def in_batches(names):
    batches = []
    for name in names:
        batch = next((each for each in batches if can_combine(DEPARTURES, [*each, name]) and not os.environ.get("RESCHECK_THOROUGH")), None)
        if batch is None:
            batches.append(batch := [])
        batch.append(name)
    return batches


class Variants(ProgramTest):
    def run_variant(self, names, *arguments, **options):
        return self.run_cases(*arguments, *self.variant(*names), **options)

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

    def test_each_case_that_a_departure_fails_has_recorded_its_rule(self):
        for name in DEPARTURES if os.environ.get("RESCHECK_THOROUGH") else HARD_TO_RECORD:
            with self.subTest(name):
                cases = self.run_variant([name], "--level", "may", status=1).report["cases"]
                failed = [case for case in cases if case["verdict"] not in ("pass", "skip")]
                self.assertEqual([case["id"] for case in failed if rule_of(name) not in case["relies_on"]], [])

    def test_no_departure_is_blamed_at_a_stricter_level(self):
        levels = self.rule_levels()
        for stricter, level in zip(LEVELS, LEVELS[1:]):
            for batch in in_batches(name for name in DEPARTURES if levels[rule_of(name)] == level):
                with self.subTest(batch):
                    verdicts = self.run_variant(batch, "--level", stricter).verdicts
                    self.assertGreater(verdicts.count("pass"), 0.95 * len(verdicts))
