"""Trouble that comes from parallel runs, the machine or chance is named as such, and no rule is blamed for it."""

import resource
import unittest

import yaml

from support import SANITIZED, ProgramTest

# Counts the target's starts in $n, so that its noise is the same in every run of a test.
COUNT = 'echo >>starts; n=$(wc -l <starts)'
# A multiplicative hash of $n, from 0 to 99.
LOT = '$(( (n * n * 2654435761 + n * 40503) % 4294967296 / 42949673 ))'
SHARES_A_FILE = 'cp "$1" a.out; sleep 0.01; exec res a.out'


class ParallelRuns(ProgramTest):
    def numbers(self, count=30):
        return self.cases(*({"code": f"#d{n} 1+p", "stdout": str(n + 1), "rules": ["number.add"]} for n in range(count)))

    def test_a_target_that_shares_a_file_passes_and_hears_the_cure(self):
        done = self.run_cases(self.numbers(), "--jobs", "4", "--junit", "r.xml", "--", self.script("compiler", SHARES_A_FILE))
        self.assertEqual((set(done.verdicts), done.blamed), ({"pass"}, []))
        for text in (done.out, done.report["runs"][0]["notes"][0], (self.folder / "r.xml").read_text()):
            self.assertRegex(text, "failed in parallel .* passed alone.*--jobs 1")

    def test_its_real_fault_is_still_found_and_no_other(self):
        target = self.script("compiler", f'sed -i "s/d7 1+/d7 1-/" "$1"; {SHARES_A_FILE}')
        done = self.run_cases(self.numbers(), "--jobs", "4", "--", target, status=1)
        self.assertEqual([case["id"] for case in done.report["cases"] if case["verdict"] != "pass"], ["c8"])

    def test_time_outs_of_a_crowded_machine_are_named(self):
        target = self.script("crowded", 'exec 9>lock; flock -n 9 || exec sleep 600 9>&-; sleep 0.05; exec res "$1"')
        done = self.run_cases(self.numbers(8), "--jobs", "8", "--timeout", "2", "--", target)
        self.assertRegex(done.out, "timed out in parallel .* fewer --jobs")

    def test_fuzz_goes_on_with_one_job_and_finds_nothing(self):
        done = self.rescheck("fuzz", "--seed", "1", "--runs", "600", "--jobs", "4", "--", self.script("compiler", SHARES_A_FILE))
        self.assertIn("goes on with one job", done.out)
        self.assertEqual(list((self.folder / "findings").iterdir()), [])

    def test_a_flaky_target_is_called_so(self):
        target = self.script("flaky", f'{COUNT}; res "$1" || exit; ! grep -q "#d" "$1" || test {LOT} -ge 30 || echo oops')
        for jobs in ("1", "3"):
            done = self.run_cases(self.numbers(), "--jobs", jobs, "--", target, status=1)
            self.assertEqual([(cause["kind"], cause["rule"]) for cause in done.report["causes"]], [("flaky", "")])
            self.assertIn("the target is flaky", done.out)
            self.assertEqual(self.rescheck("report", "result.json", status=1).out, done.out)

    def test_an_answer_that_is_always_wrong_but_never_the_same_is_noted(self):
        done = self.run_cases(self.cases({"code": "echo $$", "stdout": "x"}), "--", "sh", status=1)
        self.assertIn("its answer changes from run to run", done.out)


class NoisyReduction(ProgramTest):
    def reduced(self, body):
        self.write("big.res", '"one"P [1 2 3]$S++p {#d7341 #d52*p}"label"F "two"P')
        self.rescheck("reduce", "big.res", "--", self.script("noisy", f'{COUNT}; {body}; exec res "$1"'))
        return yaml.safe_load((self.folder / "big.reduced.yaml").read_text())["cases"][0]

    def test_crashes_on_anything_now_and_then_do_not_lead_it_astray(self):
        for _ in range(5):
            case = self.reduced(f'if grep -qF "*" "$1" || test {LOT} -lt 5; then kill -SEGV $$; fi')
            self.assertRegex(case["code"], r"^.{0,2}\*$")

    def test_a_fault_that_shows_half_of_the_time_is_reduced(self):
        for _ in range(5):
            case = self.reduced(f'test {LOT} -lt 50 || sed -i "s/\\*/-/" "$1"')
            self.assertRegex(case["code"], r"^.{0,6}\*.?$")
            self.assertIn("flaky", case["note"])


@unittest.skipIf(SANITIZED, "the sanitizers need more than these limits allow")
class Exhaustion(ProgramTest):
    def refusal_under(self, limits, *arguments):
        def lower_limits():
            for kind, most in limits.items():
                resource.setrlimit(kind, (most, most))
        return self.execute("rescheck", *arguments, status=2, preexec_fn=lower_limits).err

    def test_descriptors(self):
        slow = self.script("slow", 'sleep 0.1; exec res "$1"')
        for command in (("run", "--filter", "numbers/*"), ("fuzz", "--runs", "2000")):
            self.assertRegex(self.refusal_under({resource.RLIMIT_NOFILE: 24}, *command, "--jobs", "30", "--", slow),
                             "out of file descriptors.*ulimit -n.*--jobs")

    def test_threads(self):
        limits = {resource.RLIMIT_STACK: 256 << 20, resource.RLIMIT_AS: 1 << 30}
        for command in (("run",), ("fuzz", "--runs", "2000")):
            self.assertRegex(self.refusal_under(limits, *command, "--jobs", "30"), "out of threads.*--jobs")

    def test_memory(self):
        self.cases(*({"code": f"{n}p"} for n in range(100_000)))
        for command in ("run", "lint", "reduce"):
            self.assertRegex(self.refusal_under({resource.RLIMIT_AS: 60 << 20}, command, "cases.yaml"), "out of memory.*ulimit -v")
