"""From a generated program to a regression case: `rescheck fuzz`, `reduce` and `promote`."""

import re
import shutil
import sys

import yaml

from support import LANGUAGES, ROOT, ProgramTest
from variants.finding_times import AS_A_COMMAND
from variants.variant import source_with

SUBTRACTS_BACKWARDS = "'-'¤&:{\\¤}'-&O"
# Each leaves its language's interpreter with one operator wrong.
SED_FAULTS = {"stackstream": r"s/\( \|^\)swap\( \|$\)/ /g", "ulang": "s/ sub/ add/g", "rufunge": "s/%/+/g"}
# A slow interpreter, without the waiting: it copies whatever it pushes, and hangs once it would have used up the time-out.
COPIES_AND_HANGS_IF_UNFAIR = """
import time
seconds = 0
def spend(steps):
    global seconds
    seconds += steps / 10_000
    if seconds > 2: time.sleep(600)
def copy(item):
    spend(0.1)
    return [copy(each) for each in item] if type(item) is list else item
Res.push = lambda self, *items: self.stack.extend(map(copy, items))
Block.next = lambda self, plain=Block.next: (spend(1), plain(self))[1]
"""


class Fuzz(ProgramTest):
    def fuzz(self, *arguments, out="found", status=1, runs=600):
        done = self.rescheck("fuzz", "--seed", "1", "--runs", str(runs), "--out", out, *arguments, status=status)
        done.files = sorted((self.folder / out).glob("*.yaml"))
        done.cases = [yaml.safe_load(file.read_text())["cases"][0] for file in done.files]
        return done

    def port(self, *faults, change=""):
        """The Python port as a plain command."""
        return "--", sys.executable, "-BS", self.write("port.py", f"{source_with(faults)}\n{change}\n{AS_A_COMMAND}")

    def test_a_wrong_target_goes_through_fuzz_reduce_and_promote(self):
        wrong = self.faulty_res(SUBTRACTS_BACKWARDS)
        done = self.fuzz("--level", "must", "--fail-fast", "--", wrong)
        self.assertEqual(len(done.cases), 1)
        self.assertLess(len(done.cases[0]["code"]), 12)
        self.assertIn("number.subtract", done.cases[0]["rules"])

        original = '"one"P [1 2 3]$S++ {#d7341 #d52-p}"label"F "two"P'
        self.write("big.res", original)
        self.rescheck("reduce", "big.res", "--", wrong)
        self.assertEqual((self.folder / "big.res").read_text(), original)
        self.assertLess(len(yaml.safe_load((self.folder / "big.reduced.yaml").read_text())["cases"][0]["code"]), 8)

        shutil.copytree(ROOT / "spec/res", self.folder / "spec/res")
        promote = "promote", "big.reduced.yaml", "--spec", "spec"
        self.rescheck(*promote, "--name", "mine")
        self.assertTrue((self.folder / "corpus/res-raw/regression-mine").exists())
        self.assertIn("duplicate", self.refusal(*promote, "--name", "again"))
        self.rescheck("lint", "spec/res")
        self.assertEqual(self.run_cases("spec/res/regressions/mine.yaml").verdicts, ["pass"])
        self.assertEqual(self.run_cases("spec/res/regressions/mine.yaml", "--", wrong, status=1).verdicts, ["fail"])

    def test_each_other_language_has_the_same_path(self):
        for language, fault in SED_FAULTS.items():
            with self.subTest(language):
                wrong = self.script("wrong", f"sed -i '{fault}' \"$1\"; exec {language} --max-steps 100000 \"$1\"")
                finding = self.fuzz("--lang", language, "--fail-fast", "--", wrong, out=language).files[0]
                self.assertLess(len(yaml.safe_load(finding.read_text())["cases"][0]["code"]), 40)
                self.assertEqual(self.run_cases(finding).verdicts, ["pass"])
                self.run_cases(finding, "--", wrong, status=1)

    def test_our_own_interpreters_are_clean(self):
        for language in LANGUAGES:
            for target in ([], ["--level", "may", "--", language], ["--level", "may", "--adapter", "--", language, "--adapter"]):
                with self.subTest(language=language, target=target):
                    self.assertEqual(self.fuzz("--lang", language, *target, status=0, runs=200).files, [])

    def test_the_seed_decides_everything_whatever_the_jobs(self):
        target = self.variant("number.divide", "list.splat")
        one, two = (self.fuzz("--jobs", jobs, *target, out=jobs) for jobs in ("1", "3"))
        self.assertEqual(one.cases, two.cases)
        self.assertEqual(one.out.splitlines()[-3:], two.out.splitlines()[-3:])

    def test_two_faults_are_two_findings(self):
        cases = self.fuzz(*self.variant("number.minmax", "list.splat"), runs=1500).cases
        self.assertEqual(sorted(case["rules"][0] for case in cases), ["list.splat", "number.minmax"])

    def test_faults_at_a_boundary_are_found_and_named_as_a_run_names_them(self):
        for fault in ("char.astral/utf-16", "literal.comment/ends-with-line", "tail.label-replaced", "print.no-point/python"):
            with self.subTest(fault):
                rule = fault.split("/")[0]
                done = self.fuzz("--fail-fast", *self.port(fault), runs=20_000, out=rule)
                self.assertEqual([case["rules"] for case in done.cases], [[rule]])
                self.assertEqual(self.run_cases(done.files[0], *self.port(fault), status=1).blamed, [rule])

    def test_a_lawful_habit_is_no_finding(self):
        self.fuzz("--", self.script("chatty", 'echo "Res 1.0"; res "$1"; status=$?; echo; exit $status'), status=0)

    def test_an_interpreter_that_copies_its_lists_is_not_accused(self):
        copying = self.port(change=COPIES_AND_HANGS_IF_UNFAIR)
        done = self.fuzz("--level", "may", *copying, status=0, runs=1500)
        self.assertRegex(done.out, r" [1-9]\d* too heavy")
        self.write("shared.res", r'""e#d35 2B{\:1$G$+\2D1-:3B!z?E}Exx')
        self.assertIn("too heavy to blame", self.refusal("reduce", "shared.res", "--timeout", "0.5", *copying))

    def test_when_time_is_up_an_unfinished_reduction_is_saved(self):
        stalls = 'ls found | grep -q yaml && exec sleep 600; ! grep -qF "*" "$1" || kill -SEGV $$; exec res "$1"'
        done = self.fuzz("--time", "5", "--timeout", "500", "--jobs", "1", "--", self.script("stalls", stalls))
        [case] = done.cases
        self.assertIn("*", case["code"])
        self.assertIn("Time ran out", case["note"])

    def test_time_also_ends_a_target_that_never_answers(self):
        self.assertIn("no program could be compared", self.refusal("fuzz", "--time", "0.5", "--timeout", "500", "--", "sh", "-c", "sleep 600"))

    def test_an_exhaustive_check_runs_every_short_program(self):
        def count(*arguments):
            out = self.rescheck("fuzz", "--exhaustive", *arguments).out
            return int(re.search(r"(\d+) programs: .* 0.0% differ", out)[1])
        # The empty program, the 76 entries, a closing brace and an undefined name.
        self.assertEqual(count("1"), 79)
        self.assertEqual(count("2", "--level", "may", "--adapter", "--", "res", "--adapter"), count("2") - 2, "`!E` and `!&D` never end")
        for language in LANGUAGES:
            self.assertGreater(count("2", "--lang", language), 100)
        self.assertIn("before every program had run", self.refusal("fuzz", "--exhaustive", "3", "--runs", "500"))

    def test_an_exhaustive_check_finds_the_shortest_program_in_a_third_party(self):
        done = self.fuzz("--exhaustive", "3", "--level", "must", *self.variant("number.minmax", "list.splat"), runs=10**6)
        self.assertCountEqual([(case["rules"], case["code"]) for case in done.cases if "^" in case["code"]], [(["number.minmax"], "01^")])

    def test_a_limit_of_the_target_is_a_difference_only_on_a_light_program(self):
        adapter = self.python_script("limited", f"""
example = open({str(ROOT / "harness/adapters/example.py")!r}).read()
exec(example.replace('reply = run(', 'reply = {{"status": "limit", "stdout": ""}} if ":1$G" in request["code"] else run('))""")
        self.write("light.res", "z:1$G$+x")
        self.rescheck("reduce", "light.res", "--adapter", "--", adapter)
        self.write("shared.res", "z" + ":1$G$+" * 16 + "x")
        self.assertIn("nothing to reduce", self.refusal("reduce", "shared.res", "--adapter", "--", adapter))

    def test_a_lawful_choice_is_no_finding_until_its_level_is_asked_for(self):
        target = self.variant("rotate.direction", "print.bookend", "number.double/whole-numbers-only", "error.underflow/zero")
        self.fuzz("--level", "must", *target, status=0, runs=2000)
        self.fuzz("--level", "should", "--fail-fast", *target)

    def test_a_crash_and_a_hang_are_reduced(self):
        for name, action in (("crash", "kill -SEGV $$"), ("timeout", "exec sleep 60")):
            with self.subTest(name):
                target = self.script(name, f'! grep -q "%" "$1" || {action}; exec res "$1"')
                self.write("big.res", "2p73%")
                self.rescheck("reduce", "big.res", "--timeout", "0.5", "--", target)
                case = yaml.safe_load((self.folder / "big.reduced.yaml").read_text())["cases"][0]
                self.assertRegex(case["code"], r"^.{0,2}%$")

    def test_a_difference_that_does_not_come_back_is_kept_and_is_not_clean(self):
        target = self.script("flaky", 'test "$(wc -c <"$1")" -lt 60 || ! mkdir once 2>/dev/null || echo glitch; exec res "$1"')
        done = self.fuzz("--", target, runs=100)
        self.assertEqual([file.name.split("-")[0] for file in done.files], ["unreproducible"])

    def test_every_byte_of_a_promoted_case_reads_back(self):
        code, stdin = '"\0\x1b\x85\u2028\ufffe\' #: \r\n\t"P G P', "a\ufeff \r"
        shutil.copytree(ROOT / "spec/res", self.folder / "spec/res")
        self.rescheck("promote", self.cases({"code": code, "stdin": stdin}), "--spec", "spec", "--name", "bytes")
        case = yaml.safe_load((self.folder / "spec/res/regressions/bytes.yaml").read_text())["cases"][0]
        self.assertEqual((case["code"], case["stdin"], case["stdout"]), (code, stdin, code[1:-6] + stdin))

    def test_nothing_to_reduce_and_a_target_that_cannot_start_are_refused(self):
        self.assertIn("does not differ", self.refusal("reduce", self.write("a.res", "1 2+"), "--", "res"))
        self.assertIn("absent", self.refusal("fuzz", "--out", "found", "--", "./absent"))
