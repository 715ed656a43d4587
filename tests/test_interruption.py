"""A command that is stopped keeps its work, and a slow one shows that it is alive. The programs of `run` are for sh."""

import json
import os
import signal
import subprocess
import xml.etree.ElementTree as ElementTree

import yaml

from support import PATIENCE, RESCHECK, ProgramTest, wait_until

STALL = "touch stalled; exec sleep 600"
REPORTS = ("--json", "r.json", "--junit", "r.xml", "--tap", "r.tap", "--html", "r.html", "--badge", "r.svg")


class Interruption(ProgramTest):
    def stop_when_stalled(self, fatal, *arguments):
        """Signals rescheck once its target has stalled, and returns what it printed."""
        with subprocess.Popen([RESCHECK, *arguments], cwd=self.folder, env=self.env, start_new_session=True,
                              stdout=subprocess.PIPE, text=True) as harness:
            wait_until((self.folder / "stalled").exists)
            os.killpg(harness.pid, fatal)
            output = harness.communicate(timeout=PATIENCE)[0]
        self.assertEqual(harness.returncode, -fatal)
        (self.folder / "stalled").unlink()
        return output

    def read(self, name):
        return (self.folder / name).read_text()

    def assert_no_report_is_green(self):
        report = json.loads(self.read("r.json"))
        self.assertTrue(report["incomplete"])
        self.assertGreater(report["summary"]["failed"], 0)
        self.assertNotEqual(ElementTree.fromstring(self.read("r.xml")).get("failures"), "0")
        self.execute("prove", "--exec", "cat", "r.tap", status=1)
        for name in ("r.xml", "r.tap", "r.html", "r.svg"):
            self.assertIn("incomplete", self.read(name))
        self.assertIn("incomplete", self.rescheck("report", "r.json", status=1).out)

    def test_run_publishes_what_it_has_and_can_be_resumed(self):
        file = self.cases({"code": ":"}, {"code": f"test -e go || {{ {STALL}; }}"}, {"code": ": last"})
        for fatal in (signal.SIGINT, signal.SIGTERM, signal.SIGHUP):
            self.rescheck("run", file, "--filter", "c1", *REPORTS, "--", "sh")
            output = self.stop_when_stalled(fatal, "run", file, "--jobs", "1", "--timeout", "500", *REPORTS, "--", "sh")
            self.assertIn(f"incomplete, after 1 of 3 cases: it was interrupted by {fatal.name}", output)
            self.assertEqual([case["verdict"] for case in json.loads(self.read("r.json"))["cases"]], ["pass", "interrupted", "skip"])
            self.assert_no_report_is_green()
        self.write("go", "")
        self.assertEqual(self.run_cases(file, "--only-failed", "r.json", "--", "sh").verdicts, ["pass", "pass"])

    def test_a_run_that_is_killed_outright_leaves_no_older_green_report(self):
        file = self.cases({"code": ":"}, {"code": "touch stalled; while kill -0 $PPID; do sleep 0.05; done"})
        self.rescheck("run", file, "--filter", "c1", *REPORTS, "--", "sh")
        self.env["TMPDIR"] = str(self.folder)
        self.stop_when_stalled(signal.SIGKILL, "run", file, "--timeout", "500", *REPORTS, "--", "sh")
        self.assert_no_report_is_green()

    def test_half_a_run_does_not_rewrite_the_known_failures(self):
        self.write("known", "c3\n")
        file = self.cases({"code": "exit 1"}, {"code": STALL}, {"code": "exit 2"})
        self.stop_when_stalled(signal.SIGINT, "run", file, "--jobs", "1", "--timeout", "500", "--write-known-failures", "known", "--", "sh")
        self.assertEqual(self.read("known"), "c3\n")

    def stalling_target(self, condition):
        """Crashes on `*`, and stalls at a start that meets the condition."""
        return self.script("target", f'if {condition}; then {STALL}; fi; ! grep -qF "*" "$1" || kill -SEGV $$; exec res "$1"')

    def test_fuzz_saves_and_announces_a_finding_before_reducing_it(self):
        target = self.stalling_target("ls found | grep -q yaml")
        output = self.stop_when_stalled(signal.SIGTERM, "fuzz", "--seed", "1", "--timeout", "500", "--out", "found", "--", target)
        [file] = (self.folder / "found").iterdir()
        self.assertIn("*", yaml.safe_load(file.read_text())["cases"][0]["code"])
        self.assertRegex(output, f"(?s)Found a difference.*found/{file.name}.*1 finding so far, but the run is incomplete")

    def test_reduce_keeps_its_best_so_far(self):
        original = '"a long start"P 23* "and a long end"P 1p 2p 3p'
        target = self.stalling_target("test -e big.reduced.yaml")
        output = self.stop_when_stalled(signal.SIGINT, "reduce", self.write("big.res", original), "--timeout", "500", "--", target)
        code = yaml.safe_load(self.read("big.reduced.yaml"))["cases"][0]["code"]
        self.assertIn("*", code)
        self.assertLess(len(code), len(original))
        self.assertIn("Incomplete", output)

    def test_off_a_terminal_a_long_run_prints_a_line_now_and_then(self):
        done = self.run_cases(self.cases({"code": "sleep 5.5"}, {"code": ":"}), "--jobs", "1", "--timeout", "500", "--", "sh")
        self.assertRegex(done.err, r"\A(\[\d+ s\] [^\r\x1b\n]*\n)+\Z")
        self.assertIn("1/2 cases, 0 failed", done.err)

    def test_only_the_first_few_hangs_are_waited_out(self):
        file = self.cases({"code": ":"}, *({"code": f"exec sleep 60{number}"} for number in range(12)))
        done = self.run_cases(file, "--jobs", "2", "--timeout", "3", "--", "sh", status=1)
        self.assertEqual(done.verdicts, ["pass"] + ["timeout"] * 12)
        self.assertGreaterEqual(sum("shortened the time-out" in case.get("reason", "") for case in done.report["cases"]), 8)

    def test_a_slow_case_after_hangs_still_gets_its_time(self):
        file = self.cases({"code": ":"}, *({"code": f"exec sleep 60{number}"} for number in range(2)), {"code": "sleep 1"})
        self.assertEqual(self.run_cases(file, "--jobs", "1", "--timeout", "3", "--", "sh", status=1).verdicts[-1], "pass")
