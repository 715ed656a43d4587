"""Causes, missing operators and `--only-failed`. tests/variants/causes.py measures the first on every planted fault."""

import json
import re

from support import RES, ROOT, ProgramTest

UNWRITTEN = "T ^ % B D r ( ) [ ] $+ $/ $G $S $[ k o F R ! &D &O &: &x g G".split()


class Causes(ProgramTest):
    def outcome(self, adapter, code):
        requests = "".join(json.dumps(each) + "\n" for each in ({"protocol": 1}, {"id": 1, "code": code, "stdin": ""}))
        reply = json.loads(self.execute(*adapter, stdin=requests.encode()).out.splitlines()[1])
        return reply["status"], reply["stdout"]

    def test_one_fault_is_one_problem_under_its_rule_with_a_program_that_shows_it(self):
        for name in ("number.subtract", "list.concat", "stacks.leave", "literal.string/lone-character", "tail.label-inherited/ordinary-call",
                     "rotate.direction", "error.underflow/zero", "print.list/python", "number.double/negate-by-subtraction",
                     "readmode.make", "name.data/strings-run", "define.delete", "stacks.enter"):
            with self.subTest(name):
                done = self.run_cases(*self.variant(name), status=1)
                self.assertEqual(done.blamed, [name.split("/")[0]])
                self.assertIn("Problem 1 of 1", done.out)
                cause = done.report["causes"][0]
                self.assertCountEqual(cause["cases"], [case["id"] for case in done.report["cases"] if case["verdict"] not in ("pass", "skip")])
                self.assertLess(len(cause["program"]), 24)
                self.assertNotEqual(self.outcome(self.variant(name)[2:], cause["program"]), self.outcome([RES, "--adapter"], cause["program"]))

    def test_five_faults_are_five_whatever_the_jobs(self):
        names = "number.minmax", "list.splat", "delay.order/queue", "print.bookend", "literal.comment/ends-with-line"
        one, three = (self.run_cases("--jobs", jobs, *self.variant(*names), status=1) for jobs in ("1", "3"))
        self.assertCountEqual(one.blamed, [name.split("/")[0] for name in names])
        sizes = [len(cause["cases"]) for cause in one.report["causes"]]
        self.assertEqual(sizes, sorted(sizes, reverse=True))
        self.assertEqual(one.out, three.out)
        self.assertEqual(self.rescheck("report", "result.json", status=1).out, one.out)

    def test_a_fault_in_what_most_cases_use_in_passing_hides_no_other(self):
        for names in (("stack.dup", "literal.string/lone-character", "value.independent/concat-in-place"),
                      ("list.empty", "rotate.cycle"), ("number.double/32-bits", "cond.choose", "define.copy/moves")):
            with self.subTest(names):
                self.assertCountEqual(self.run_cases(*self.variant(*names), status=1).blamed, [name.split("/")[0] for name in names])

    def test_faults_of_printing_are_told_apart_by_what_was_printed(self):
        for names in (("print.item/keeps-operand", "print.list/python"), ("print.shortest-digits/lua", "print.exponent/python")):
            with self.subTest(names):
                self.assertCountEqual(self.run_cases(*self.variant(*names), status=1).blamed, [name.split("/")[0] for name in names])

    def test_a_broken_literal_that_stands_in_for_other_code_misleads_no_one(self):
        for names in (("literal.string/lone-character", "self.one-char"), ("literal.char/skips-space", "error.type/coerces")):
            with self.subTest(names):
                self.assertCountEqual(self.run_cases(*self.variant(*names), status=1).blamed, [name.split("/")[0] for name in names])

    def test_a_rewritten_case_changes_no_verdict(self):
        done = self.run_cases("--filter", "numbers/*", *self.variant("print.list/python", "number.subtract"), status=1)
        rewritten = {case["id"].removesuffix(" (rewritten)") for case in done.report["further_cases"]}
        self.assertIn("skip", [case["verdict"] for case in done.report["cases"] if case["id"] in rewritten])
        self.assertEqual(done.report["summary"]["skipped"], done.verdicts.count("skip"))

    def test_a_fault_that_only_skipped_cases_show_is_reported(self):
        done = self.run_cases("--html", "report.html", *self.variant("print.list/python", "number.multiply"), status=1)
        self.assertEqual(done.blamed, ["print.list", "number.multiply"])
        self.assertLessEqual(set(done.report["causes"][1]["cases"]), {case["id"] for case in done.report["further_cases"]})
        self.assertIn("It shows only in skipped cases", done.out)
        self.assertNotIn("rerun", done.out.split("Problem 2 of 2")[1])
        self.assertEqual(self.rescheck("report", "result.json", status=1).out, done.out)

    def test_the_result_says_which_operators_relied_on_a_rule(self):
        done = self.run_cases(self.cases({"rules": ["error.underflow"], "code": "1:+x x", "error": "stack-underflow"}))
        uses = done.report["cases"][0]["uses"]
        self.assertEqual((uses["error.underflow"], uses["number.add"], uses["error.stops"]), (["x"], ["+"], [""]))

    def test_a_case_run_alone_is_not_blamed_on_the_rule_that_it_is_about(self):
        case = {"rules": ["stack.swap"], "code": "[1 2]$S\\", "stack": "[2 1]"}
        self.assertEqual(self.run_cases(self.cases(case), *self.variant("list.splat"), status=1).blamed, ["list.splat"])

    def test_a_rule_whose_own_cases_pass_is_never_blamed(self):
        target = self.script("odd", 'test "$(head -c 4 "$1")" != 99+p || exit 1; exec res "$1"')
        done = self.run_cases(self.cases({"code": "99+p", "stdout": "18"}), "--", target, status=1)
        self.assertEqual((done.blamed, done.report["causes"][0]["program"]), ([""], "99+p"))

    def test_a_crash_and_a_hang_are_named_among_many_failures(self):
        target = self.script("bad", 'case $(cat "$1") in 29-p) kill -SEGV $$;; 39-p) exec sleep 60;; esac; sed -i s/-/+/ "$1"; exec res "$1"')
        file = self.cases(*({"code": f"{a:x}9-p", "stdout": str(a - 9), "rules": ["number.subtract"]} for a in range(16)))
        done = self.run_cases(file, "--timeout", "1", "--", target, status=1)
        self.assertEqual(done.blamed, ["number.subtract"])
        self.assertRegex(done.out, r"Crashed in 1 case .*\n  c3\nTimed out in 1 case .*\n  c4\n")

    def test_with_no_working_probe_stacks_go_unchecked(self):
        file = self.cases({"code": "12", "stack": "[1 2]"}, {"code": "1p2", "stdout": "7", "stack": "[2]"})
        done = self.run_cases(file, *self.variant("lacks=) ]"), status=1)
        self.assertEqual(done.verdicts, ["skip", "fail"])
        self.assertIn("the code that would show its stack does not work", done.out)

    def test_a_result_of_the_first_release_still_opens(self):
        done = self.rescheck("report", ROOT / "tests/released/result.json", "--json", "again.json", status=1)
        self.assertIn("Problem 1 of 1, in 1 case: number.subtract", done.out)
        old, new = (json.loads(file.read_text()) for file in (ROOT / "tests/released/result.json", self.folder / "again.json"))
        self.assertEqual({key: new[key] for key in old}, old)


class WorkInProgress(ProgramTest):
    def run_what_failed(self, *arguments, **options):
        return self.run_cases("--only-failed", (self.folder / "result.json").replace(self.folder / "last.json"), *arguments, **options)

    def test_missing_operators_are_listed_in_a_screen_or_two_with_what_to_write_next(self):
        for manner in ([], ["name.undefined"]):
            with self.subTest(ignores_unknown_names=bool(manner)):
                done = self.run_cases("--level", "must", *self.variant("lacks=" + " ".join(UNWRITTEN), *manner), status=1)
                missing = done.report["missing_operators"]
                self.assertCountEqual([each["name"] for each in missing], UNWRITTEN)
                self.assertLessEqual(set(done.blamed), {each["rule"] for each in missing})
                self.assertLess(len(done.out.splitlines()), 50)

    def test_writing_the_first_step_unlocks_what_it_promises(self):
        before = self.run_cases("--level", "must", *self.variant("lacks=" + " ".join(UNWRITTEN)), status=1)
        names, promised = re.search(r"Write next.*\n  (.*) unlocks (\d+) cases", before.out).groups()
        left = [name for name in UNWRITTEN if f"`{name}`" not in names]
        after = self.run_cases("--level", "must", *self.variant("lacks=" + " ".join(left)), status=1)
        self.assertGreaterEqual(after.verdicts.count("pass") - before.verdicts.count("pass"), int(promised))
        self.assertGreater(int(promised), 100)

    def test_a_real_fault_still_stands_out(self):
        done = self.run_cases("--level", "must", *self.variant("lacks=" + " ".join(UNWRITTEN), "number.subtract"), status=1)
        self.assertRegex(done.out, r"Problem 1 of 1, in \d+ cases: number.subtract")

    def test_a_literal_that_swallows_the_next_character_is_not_missing(self):
        done = self.run_cases(*self.variant("literal.number-end/consumed", "cond.choose"), status=1)
        self.assertEqual(done.report["missing_operators"], [])
        self.assertCountEqual(done.blamed, ["literal.number-end", "cond.choose"])

    def test_deleting_a_missing_operator_is_no_fault_of_its_own(self):
        file = self.cases({"rules": ["name.any-entry"], "code": '"~"&x7"~"S~p', "stdout": "7"})
        done = self.run_cases(file, *self.variant("lacks=~", "path.delete-missing"), status=1)
        self.assertEqual([(cause["kind"], cause["rule"]) for cause in done.report["causes"]], [("missing-operator", "number.negate")])

    def test_only_failed_serves_the_edit_and_run_loop(self):
        first = self.run_cases("--level", "may", *self.variant("number.minmax", "count.whole"), status=1)
        failed = [case["id"] for case in first.report["cases"] if case["verdict"] == "fail"]
        second = self.run_what_failed(*self.variant("count.whole"), status=1)
        self.assertEqual([case["id"] for case in second.report["cases"]], failed)
        self.assertEqual(second.blamed, ["count.whole"])
        self.assertEqual(len(self.run_what_failed(*self.variant()).verdicts), second.verdicts.count("fail"))
        self.assertEqual(self.run_what_failed(*self.variant()).verdicts, [])

    def test_only_failed_needs_the_cases_that_failed(self):
        self.run_cases(self.cases({"code": "1p"}), status=1)
        self.assertIn("give the same case files", self.refusal("run", "--only-failed", "result.json"))
        self.assertIn("cannot read absent.json", self.refusal("run", "--only-failed", "absent.json"))
