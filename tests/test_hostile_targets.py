"""However badly a target behaves, the verdict is right and nothing is left behind. The programs here are for sh."""

import os
import signal
import subprocess
import sys
import unittest
from pathlib import Path

from support import PATIENCE, POSIX_ONLY, RESCHECK, SANITIZED, ProgramTest, is_running, peak_memory_mib, wait_until

LINGER = "sleep 600 & echo $! >>pids"


class HostileTargets(ProgramTest):
    def recorded_pids(self):
        file = self.folder / "pids"
        return file.read_text().split() if file.exists() else []

    def assert_all_gone(self, count):
        self.assertEqual(len(self.recorded_pids()), count)
        if POSIX_ONLY:
            # A killed orphan is the system's to reap, so rescheck cannot wait for it.
            wait_until(lambda: not any(map(is_running, self.recorded_pids())))
        else:
            self.assertEqual([pid for pid in self.recorded_pids() if Path("/proc", pid).exists()], [])

    def test_a_child_that_holds_the_pipe_is_not_waited_for(self):
        file = self.cases({"code": f"{LINGER}; printf a", "stdout": "a"})
        self.assertEqual(self.run_cases(file, "--timeout", "500", "--", "sh").verdicts, ["pass"])
        self.assert_all_gone(1)

    @unittest.skipIf(POSIX_ONLY, "only Linux can adopt it; test_processes.py shows what happens instead")
    def test_a_child_that_leaves_the_session_is_ended_too(self):
        daemon = "setsid sh -c 'echo $$ >>pids; exec sleep 600' </dev/null >/dev/null 2>&1 &"
        file = self.cases({"code": f"{daemon} while [ ! -s pids ]; do sleep 0.01; done"})
        self.assertEqual(self.run_cases(file, "--", "sh").verdicts, ["pass"])
        self.assert_all_gone(1)

    def test_ignoring_sigterm_does_not_help(self):
        file = self.cases({"code": f"trap '' TERM INT; echo $$ >>pids; {LINGER}; wait"}, {"code": ":"})
        self.assertEqual(self.run_cases(file, "--timeout", "1", "--", "sh", status=1).verdicts, ["timeout", "pass"])
        # The time-out is confirmed by a second run.
        self.assert_all_gone(4)

    def test_a_fatal_signal_cleans_up(self):
        file = self.cases(*[{"code": f"trap '' TERM INT; echo $$ >>pids; {LINGER}; wait"}] * 5)
        for round_number, fatal in enumerate((signal.SIGINT, signal.SIGTERM), 1):
            command = [RESCHECK, "run", file, "--jobs", "2", "--timeout", "500", "--", "sh"]
            with subprocess.Popen(command, cwd=self.folder, env=self.env, start_new_session=True) as harness:
                wait_until(lambda: len(self.recorded_pids()) == 4 * round_number)
                os.killpg(harness.pid, fatal)
                self.assertEqual(harness.wait(PATIENCE), -fatal)
            self.assert_all_gone(4 * round_number)
            self.assertEqual(list(self.tmp.iterdir()), [])

    def test_input_need_not_be_read(self):
        file = self.cases(*[{"code": "printf a", "stdin": "x" * 2**20, "stdout": "a"}] * 8)
        self.assertEqual(self.run_cases(file, "--", "sh").verdicts, ["pass"] * 8)

    def test_endless_output_meets_the_cap(self):
        done = self.run_cases(self.cases({"code": "yes", "error": "bad-path"}), "--timeout", "500", "--", "sh", status=1)
        self.assertEqual(done.verdicts, ["limit"])
        self.assertIn("output cap of 1 MiB", done.out)

    @unittest.skipIf(SANITIZED, "the sanitizers hold memory of their own")
    def test_our_memory_stays_flat_under_floods(self):
        file = self.cases(*[{"code": "yes"}] * 200, {"code": "head -c 300M /dev/zero >&2"})
        self.assertLess(peak_memory_mib([RESCHECK, "run", file, "--jobs", "2", "--", "sh"], env=self.env), 50)

    def test_endless_allocation_meets_the_cap_even_in_a_grandchild(self):
        # It gives up by itself well past the cap, so that a fault of ours cannot take the machine down.
        self.write("hog.py", "import time\nheld = [b'x' * 2**20 for _ in range(600)]\ntime.sleep(600)")
        file = self.cases({"code": f"timeout 600 {sys.executable} hog.py; exit 1", "error": "bad-path"})
        done = self.run_cases(file, "--max-memory", "100", "--timeout", "60", "--", "sh", status=1)
        self.assertEqual(done.verdicts, ["limit"])
        self.assertIn("memory cap of 100 MiB", done.out)

    def test_crlf_shows_in_the_diff(self):
        done = self.run_cases(self.cases({"code": r"printf '%b' 'a\015\012'", "stdout": "a\n"}), "--", "sh", status=1)
        self.assertIn(r'actual    stdout "a\r\n"', done.out)

    def test_files_cannot_escape_their_folder(self):
        for path in ("../escaped", str(self.folder / "escaped"), "a/../../escaped"):
            file = self.cases({"code": ":", "files": {path: "x"}})
            self.assertIn("outside the case's folder", self.refusal("run", file, "--", "sh"))
        file = self.cases({"code": 'ln -s "$PWD" "${0%/*}/lib"'}, {"code": ":", "files": {"lib/escaped": "x"}})
        self.run_cases(file, "--jobs", "1", "--", "sh")
        self.assertEqual(list(self.folder.rglob("escaped")), [])
