"""`rescheck run` on well-behaved targets: selection, verdicts, and what a failure shows."""

import re
import subprocess

from support import RES, ROOT, ProgramTest

PRINTS_ONE = {"code": "1p", "stdout": "1"}
WRONG = {"code": "1p", "stdout": "2"}


class Selection(ProgramTest):
    def setUp(self):
        super().setUp()
        self.file = self.cases(*({**PRINTS_ONE, "id": f"a/{level}", "level": level} for level in ("must", "should", "may")),
                               {"id": "b/input", "code": "gP", "stdin": "x", "stdout": "x", "features": ["input"]})

    def ids(self, *arguments):
        return [case["id"] for case in self.run_cases(self.file, *arguments).report["cases"] if case["verdict"] == "pass"]

    def test_the_default_level_depends_on_the_target(self):
        self.assertEqual(self.ids(), ["a/must", "a/should", "a/may", "b/input"])
        self.assertEqual(self.ids("--", RES), ["a/must", "a/should", "b/input"])
        self.assertEqual(self.ids("--level", "must"), ["a/must", "b/input"])

    def test_filters_add_up(self):
        self.assertEqual(self.ids("--filter", "*/m??", "--filter", "b*"), ["a/may", "b/input"])

    def test_a_missing_feature_skips_with_the_reason(self):
        done = self.run_cases("--without", "input", self.file)
        self.assertEqual(done.verdicts, ["pass", "pass", "pass", "skip"])
        self.assertIn("needs the feature `input`", done.out)

    def test_a_time_out_is_excused_only_on_an_unfair_case_at_level_may(self):
        light, heavy = "{1-:!z?E}", "#d20000{1-:!z?E}E"
        file = self.cases({"code": light, "level": "may"}, {"code": heavy, "level": "may"}, {"code": heavy + " "}, name="slow.yaml")
        slow = self.script("slow", '! grep -qF "z?E" "$1" || exec sleep 600; exec res "$1"')
        done = self.run_cases(file, "--level", "may", "--timeout", "0.5", "--", slow, status=1)
        self.assertEqual(done.verdicts, ["timeout", "skip", "timeout"])

    def test_shards_share_out_every_case_once(self):
        shards = [self.ids("--shard", f"{index}/5") for index in range(1, 6)]
        self.assertEqual(shards, [["a/must"], ["a/should"], ["a/may"], ["b/input"], []])

    def test_nothing_passes_silently(self):
        for arguments, cause in (
            (["--filter", "nothing*"], "matches no case"), (["--filter", "a/may", "--level", "must"], "beyond the level"),
            (["--without", "inptu"], "did you mean `input`"), (["--level", "shall"], "unknown level"),
            (["--shard", "0/2"], "--shard"), (["--shard", "3/2"], "--shard"), (["--jobs", "0"], "above 0"),
            (["--timeout", "nan"], "above 0"), (["--engine", "slow"], "unknown engine"), (["--lang", "x"], "unknown language"),
            (["--impl", ""], "empty"), (["--"], "a command must follow"), (["--", "./absent"], "cannot start ./absent"),
            (["--", self.write("text", "")], "make it executable"), (["--engine", "reference", "--", RES], "one target"),
            ([self.file], "is repeated from"), (["absent.yaml"], "cannot read absent.yaml"), (["tmp"], "no case file"),
        ):
            self.assertIn(cause, self.refusal("run", self.file, *arguments))


class Verdicts(ProgramTest):
    def test_standard_error_is_shown_but_not_judged(self):
        done = self.run_cases(self.cases({"code": "echo quiet-$((1+1)) >&2"}, {"code": "echo loud-$((1+1)) >&2; exit 1"}), "--", "sh", status=1)
        self.assertEqual(done.verdicts, ["pass", "fail"])
        self.assertIn("loud-2", done.out)
        self.assertNotIn("quiet-2", done.out)

    def test_the_file_can_be_part_of_a_word(self):
        target = self.script("target", 'test $# = 1 && res "${1#--run=}"')
        self.assertEqual(self.run_cases(self.cases(PRINTS_ONE), "--", target, "--run={file}").verdicts, ["pass"])

    def test_our_engines_are_held_to_the_error_kind_and_the_time_limit(self):
        file = self.cases({"code": "+", "error": "type-error"}, {"code": "!E"}, {"code": "{!P!E}E"})
        done = self.run_cases(file, "--timeout", "2", status=1)
        self.assertEqual(done.verdicts, ["fail", "timeout", "limit"])

    def test_a_plain_command_cannot_hide_an_extra_item(self):
        file = self.cases({"code": "2", "stack": "[2]", "level": "must"})
        for junk in ("9", "["):
            target = self.python_script("target", "import os, sys\ncode = open(sys.argv[1]).read()\n"
                                        f"os.execvp('res', ['res', '-e', code.replace('2', '{junk}2')])")
            self.assertEqual(self.run_cases(file, "--level", "must", "--", target, status=1).verdicts, ["fail"])

    def test_a_stack_that_cannot_be_seen_is_skipped_but_wrong_output_still_fails(self):
        file = self.cases({"code": "1'pS", "stack": "[]"}, {"code": "1'pS", "stdout": "x", "stack": "[]"})
        done = self.run_cases(file, "--", RES, status=1)
        self.assertEqual(done.verdicts, ["skip", "fail"])
        self.assertIn("would change the program", done.out)

    def test_results_do_not_depend_on_the_jobs(self):
        file = self.cases(*({"code": f"sleep 0.0{9 - n}; echo $0 >&2; exit {n % 3}"} for n in range(9)))
        for flags in ([], ["--fail-fast"]):
            one, many = (self.run_cases(file, "--jobs", jobs, *flags, "--", "sh", status=1) for jobs in ("1", "8"))
            for case in one.report["cases"] + many.report["cases"]:
                case.pop("time", None)
            self.assertEqual((one.out, one.report), (many.out, many.report))
        self.assertEqual(one.verdicts, ["pass", "fail"] + ["skip"] * 7)

    def test_cases_run_at_the_same_time(self):
        meet = "touch {}; while [ ! -e {} ]; do sleep 0.01; done"
        file = self.cases({"code": meet.format("a", "b")}, {"code": meet.format("b", "a")})
        self.assertEqual(self.run_cases(file, "--jobs", "2", "--", "sh").verdicts, ["pass", "pass"])

    def test_files_lie_beside_the_program_for_that_case_only(self):
        file = self.cases({"code": 'cat "${0%/*}/lib/f"', "files": {"lib/f": "x"}, "stdout": "x"},
                          {"code": 'ls "${0%/*}"; rm -r "${0%/*}"', "stdout": "program.res\n"}, {"code": ":"})
        self.assertEqual(self.run_cases(file, "--jobs", "1", "--", "sh").verdicts, ["pass"] * 3)


class Failures(ProgramTest):
    def test_a_failure_explains_itself_and_its_command_reruns_it(self):
        case = {"id": "it's [a] $case*", "rules": ["number.subtract"], "code": "7 2-", "stack": "[5]"}
        done = self.run_cases(self.cases(PRINTS_ONE, case), "--", self.faulty_res("{+}'-&O"), "{file}", status=1)
        for part in ("`a b -` leaves a minus b.", "program   7 2-", 'expected  stack "[5]"', 'actual    stack "[9]"'):
            self.assertIn(part, done.out)
        self.assertNotIn("\x1b", done.out + done.err)
        rerun = self.execute("sh", "-c", re.search(r"rerun +(.*)", done.out)[1], status=1)
        self.assertTrue(rerun.out.endswith("\n0 passed, 1 failed, 0 skipped\n"), rerun.out)

    def test_a_difference_far_into_the_output_is_shown(self):
        file = self.cases({"code": "seq 9999", "stdout": "".join(f"{n}\n" for n in range(1, 10000)).replace("7000", "x")})
        self.assertIn(r"6999\n7000\n", self.run_cases(file, "--", "sh", status=1).out)

    def test_a_terminal_gets_colour_and_progress(self):
        self.cases(WRONG)
        command = "import pty; pty.spawn(['rescheck', 'run', 'cases.yaml'])"
        shown = self.execute("python3", "-c", command, env={**self.env, "TERM": "xterm", "NO_COLOR": ""}).out
        self.assertIn("\x1b[31mFAIL", shown)
        self.assertIn("1/1 cases, 1 failed", shown)


class ShippedSuite(ProgramTest):
    def test_nearly_all_of_it_runs_on_a_plain_command_at_every_level(self):
        for level in ("must", "may"):
            verdicts = self.run_cases("--level", level, "--", RES).verdicts
            self.assertGreater(len(verdicts), 600)
            self.assertGreaterEqual(verdicts.count("pass") / len(verdicts), 0.95)

    def test_rules_are_listed_with_their_cases(self):
        self.assertRegex(self.rescheck("rules").out, r"\nnumber.add \(must\)\n  .*sum.*\n    \w")

    def test_lint_notices_a_missing_chapter(self):
        subprocess.run(["cp", "-r", ROOT / "spec/res", self.folder / "copy"], check=True)
        (self.folder / "copy/input.yaml").unlink()
        self.assertIn("the rule input.invalid-byte has no case", self.rescheck("lint", "copy", status=1).out)
