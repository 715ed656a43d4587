"""An error passes only for the right reason, and a target that can run nothing passes nothing."""

import json
import sys

from support import LANGUAGES, RES, ProgramTest

NEGATES_A_LIST = {"code": "z~", "error": "type-error"}


class Errors(ProgramTest):
    def test_the_failing_operator_must_work_with_good_operands(self):
        file = self.cases(NEGATES_A_LIST, {"code": "z1+", "error": "type-error"})
        done = self.run_cases(file, *self.variant("lacks=~"), status=1)
        self.assertEqual((done.verdicts, done.blamed), (["fail", "pass"], ["number.negate"]))
        self.assertEqual(done.report["cases"][0]["control"], "7~p")

    def test_the_target_must_get_as_far_as_that_operator(self):
        file = self.cases({"code": "00/ {z~}E", "error": "type-error", "level": "should"}, NEGATES_A_LIST)
        done = self.run_cases(file, *self.variant("number.divide-by-zero"), status=1)
        self.assertEqual((done.verdicts, done.blamed), (["fail", "pass"], ["number.divide-by-zero"]))

    def test_a_name_that_goes_wrong_halfway_needs_its_namespace(self):
        file = self.cases({"code": "#q", "error": "undefined-name"})
        self.assertEqual(self.run_cases(file, *self.variant("lacks=#d")).verdicts, ["pass"])
        self.assertEqual(self.run_cases(file, *self.variant("lacks=#"), status=1).verdicts, ["fail"])

    def exiting(self, ending):
        return self.script("target", f'res "$1" || {ending}')

    def test_exit_statuses(self):
        file = self.cases(NEGATES_A_LIST)
        for ending, verdict in (("exit 0", "pass"), ("exit 1", "pass"), ("exit 125", "pass"), ("exit 255", "pass"), ("exit 101", "crash"),
                                ("exit 126", "crash"), ("exit 134", "crash"), ("kill -SEGV $$", "crash")):
            with self.subTest(ending):
                self.assertEqual(self.run_cases(file, "--", self.exiting(ending), status=int(verdict != "pass")).verdicts, [verdict])

    def test_a_manifest_says_which_statuses_are_clean(self):
        for status, verdict in ((101, "pass"), (8, "pass"), (1, "crash"), (255, "crash")):
            manifest = {"format": 1, "name": "mine", "command": [self.exiting(f"exit {status}")], "error_statuses": [101, "7-9"]}
            done = self.run_cases(self.cases(NEGATES_A_LIST), "--impl", self.write("mine.yaml", json.dumps(manifest)),
                                  status=int(verdict != "pass"))
            self.assertEqual(done.verdicts, [verdict])


class DeadTargets(ProgramTest):
    def test_the_run_ends_with_what_the_target_said_and_the_cure(self):
        for target, parts in ((["false"], ["exit status 1", "{file} or {code}"]), (["true"], ["printed nothing"]),
                              (["cat"], ['stdout "1p2p"']), ([sys.executable, "typo.py"], ["No such file", "spelling"]),
                              (["ulang"], ["printed nothing", "--lang"]), (["sh", "-c", "sleep 600"], ["must exit"])):
            with self.subTest(target):
                message = self.refusal("run", "--timeout", "1", "--json", "r.json", "--", *target)
                for part in ("nothing was judged", *parts):
                    self.assertIn(part, message)
                self.assertFalse((self.folder / "r.json").exists())

    def test_it_is_started_only_a_few_times_in_any_language(self):
        for language in LANGUAGES:
            self.refusal("run", "--lang", language, "--", "sh", "-c", f"echo >>{language}; exit 1")
            self.assertLess(len((self.folder / language).read_text()), 30)

    def test_one_s_own_cases_fare_no_better(self):
        for target in ("false", "true"):
            self.assertIn("nothing was judged", self.refusal("run", self.cases(NEGATES_A_LIST, {"code": "1"}), "--", target))

    def test_nor_does_an_adapter_that_fails_every_program(self):
        adapter = self.script("adapter", """res --adapter | sed -u 's/"status":"finished"/"status":"error"/'""")
        self.assertIn("nothing was judged", self.refusal("run", "--adapter", "--", adapter))
        self.assertEqual(self.run_cases(self.cases(NEGATES_A_LIST), "--adapter", "--", adapter, status=1).verdicts, ["fail"])

    def test_fuzzing_one_is_refused(self):
        self.assertIn("nothing was judged", self.refusal("fuzz", "--out", "found", "--", RES, "--no-such-flag"))
