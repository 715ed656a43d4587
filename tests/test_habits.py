"""A command's habits are found, cost nothing unless they break a rule, and hide no fault. `rescheck init` keeps them."""

import json
import shlex
import sys

import yaml

from support import RES, ROOT, ProgramTest

SOME_CASES = [
    {"code": "7p", "stdout": "7"}, {"code": "nP", "stdout": "\n"}, {"code": '"a\nb"P 1p2p zP', "stdout": "a\nb12"},
    {"code": "1p 2'a", "stdout": "1", "stack": "[2 'a']"}, {"code": "1p23", "stdout": "1"}, {"code": "", "stack": "[]"},
    {"code": '82/p".0"P', "stdout": "4.0"}, {"code": '"Error: all is well"P', "stdout": "Error: all is well"},
    {"code": "1pz~2p", "stdout": "1", "error": "type-error"}, {"code": "x", "error": "stack-underflow"},
]
# Each of these expects something that a right interpreter does not do.
WRONG_CASES = [
    {"code": "7p", "stdout": "7\n"}, {"code": "7pnP", "stdout": "7"}, {"code": "7p8p", "stdout": "7"}, {"code": "", "stdout": "\n"},
    {"code": "7p8p9", "stdout": "7"}, {"code": '"7.0"P', "stdout": "7"}, {"code": "12", "stack": "[1]"}, {"code": "x"},
    {"code": "7p", "error": "type-error"}, {"code": "7px", "error": "stack-underflow"},
]
HABITS = [
    ({"delivery": "stdin"}, ["program_on_stdin"]),
    ({"delivery": "argument"}, ["command"]),
    ({"banner": "My Res 1.2 (process PID)\n", "farewell": "Took PID ms\n"}, ["banner", "farewell"]),
    ({"farewell": "\n"}, ["newline_at_exit"]),
    ({"after": {"p": "\n"}}, ["after_print"]),
    ({"after": {"P": "\n"}, "farewell": "\n"}, ["after_print", "newline_at_exit"]),
    ({"after": {"p": "\n", "P": "\n"}, "line_end": "\r\n"}, ["newline_after_print", "crlf"]),
    ({"stack": "\nStack: [%s]\n", "farewell": "\nStack: []\n"}, ["final_stack"]),
    ({"stack": "[%s]\n"}, ["final_stack"]),
    ({"status": 255}, ["error_statuses"]),
    ({"status": 0}, ["errors_exit_with_0"]),
    ({"status": 0, "trace": "step\n" * 500, "message": "ERROR: bad\n"}, ["errors_exit_with_0"]),
    ({"stream": "stdout"}, ["errors_on_stdout"]),
    ({"status": 0, "stream": "stdout", "message": "\nError: bad\n  here\n", "farewell": "Bye\n"},
     ["farewell", "errors_on_stdout", "errors_exit_with_0"]),
    ({"faults": ["print.no-point/python"], "after": {"p": "\n"}, "banner": "Hi\n", "delivery": "stdin"},
     ["program_on_stdin", "banner", "after_print", "decimal_point"]),
]


def command(**habits):
    return sys.executable, "-BS", str(ROOT / "tests/variants/command.py"), json.dumps(habits)


def habits_in(done):
    return [habit["name"] for habit in done.report["habits"]]


class Habits(ProgramTest):
    def test_each_is_found_costs_nothing_and_hides_nothing_also_through_a_manifest(self):
        file = self.cases(*SOME_CASES, *WRONG_CASES)
        verdicts = ["pass"] * len(SOME_CASES) + ["fail"] * len(WRONG_CASES)
        for number, (habits, names) in enumerate(HABITS):
            with self.subTest(habits):
                done = self.run_cases(file, "--", *command(**habits), status=1)
                self.assertEqual((habits_in(done), done.verdicts), (names, verdicts))
                self.assertEqual(done.out.count("Habit: "), len(names))
                self.rescheck("init", "--out", f"{number}.yaml", "--", *command(**habits))
                self.assertLessEqual(set(names), set(yaml.safe_load((self.folder / f"{number}.yaml").read_text())))
                self.assertEqual(self.run_cases(file, "--impl", f"{number}.yaml", status=1).verdicts, verdicts)

    def test_our_own_command_has_none(self):
        self.assertEqual(self.run_cases(self.cases(*SOME_CASES), "--", RES).report["habits"], [])

    def test_a_newline_that_only_ends_an_open_line(self):
        done = self.run_cases(self.cases(*SOME_CASES), "--", *command(ends_line=True))
        self.assertEqual((habits_in(done), set(done.verdicts)), (["newline_at_exit"], {"pass"}))

    def test_one_that_breaks_a_rule_fails_that_rule_s_cases_alone(self):
        for habits, rule in (({"faults": ["print.no-point/python"]}, "print.no-point"), ({"after": {"p": " "}}, "print.item")):
            with self.subTest(rule):
                done = self.run_cases("--filter", "printing/print-*", "--filter", "printing/*point", "--", *command(**habits), status=1)
                self.assertEqual(done.blamed, [rule])
                self.assertEqual([case["id"] for case in done.report["cases"] if case["verdict"] != "pass"],
                                 [case["id"] for case in done.report["cases"] if rule in case["rules"] and not case["expects_error"]])

    def test_whether_a_newline_breaks_a_rule_depends_on_the_language(self):
        target = self.script("spaced", 'sed -i "s/ out/ out List 10 } >chars out/g" "$1"; exec ulang "$1"')
        done = self.run_cases("--lang", "ulang", "--filter", "ulang/text/out-adds-nothing",
                              "--filter", "ulang/text/out-of-tilde", "--", target, status=1)
        self.assertEqual((done.blamed, done.verdicts), (["text.out-alone"], ["fail", "pass"]))

    def test_a_fault_in_printing_is_not_taken_for_a_habit(self):
        done = self.run_cases(self.cases(SOME_CASES[0]), "--", self.faulty_res("'p'¤&:{:¤¤}'p&O"), status=1)
        self.assertEqual(done.report["habits"], [])

    def test_going_on_after_an_error_is_still_a_fault(self):
        target = self.script("careless", 'res "$1" 2>/dev/null || { echo "Error: bad"; grep -q 2p "$1" && printf 2; }; true')
        self.assertEqual(self.run_cases(self.cases(*SOME_CASES[-2:]), "--", target, status=1).verdicts, ["fail", "pass"])

    def test_the_fuzzer_reads_through_them_too(self):
        done = self.rescheck("fuzz", "--seed", "1", "--runs", "100", "--out", "found", "--", *command(**HABITS[-1][0]), status=1)
        self.assertIn("Habit: prints whole numbers as 4.0", done.out)
        # Only the habit that breaks a rule is a finding, and no program differs because of it.
        self.assertEqual([path.name.rsplit("-", 1)[0] for path in self.folder.glob("found/*")], ["print.no-point"])
        self.assertIn(" 0.0% differ", done.out)


class Delivery(ProgramTest):
    def test_code_stays_text_and_what_cannot_be_an_argument_is_skipped(self):
        file = self.cases({"code": '"{file} $(id) {code}"P', "stdout": "{file} $(id) {code}"}, {"code": "1\0p", "stdout": "1"},
                          {"code": "1" * 200_000}, {"code": "1p", "stdout": "1", "files": {"f": ""}})
        done = self.run_cases(file, "--", RES, "-e", "{code}")
        self.assertEqual(done.verdicts, ["pass", "skip", "skip", "skip"])
        self.assertIn("holds a NUL", done.out)


class Init(ProgramTest):
    def test_the_manifest_works_from_another_folder(self):
        self.script("bin/run", 'test -e marker && exec ulang "$1"')
        self.write("marker", "")
        self.write("conf/other", "")
        done = self.rescheck("init", "--lang", "ulang", "--out", "conf/my impl.yaml", "--", "bin/run")
        words = shlex.split(done.out.split("Use it with: ")[1])
        self.assertEqual(set(self.run_cases(*words[2:], "--filter", "*/out-pops").verdicts), {"pass"})

    def test_without_a_file_it_prints_the_manifest(self):
        manifest = yaml.safe_load(self.rescheck("init", "--", "res").out)
        self.assertEqual(manifest, {"format": 1, "name": "res", "language": "res", "command": ["res", "{file}"]})

    def test_it_replaces_no_file_and_describes_no_broken_command(self):
        self.assertIn("is there already", self.refusal("init", "--out", self.write("mine.yaml", "kept"), "--", RES))
        self.assertEqual((self.folder / "mine.yaml").read_text(), "kept")
        self.assertIn("runs none", self.refusal("init", "--out", "new.yaml", "--", "false"))
        self.assertFalse((self.folder / "new.yaml").exists())
        self.assertIn("needs the interpreter's command", self.refusal("init"))
