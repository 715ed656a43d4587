"""Where harness/system/linux and harness/system/posix take different ways. The programs here are for sh."""

import os
import shutil
import subprocess
import sys
import unittest

from support import BIN, PATIENCE, POSIX_ONLY, RESCHECK, ProgramTest, is_running, wait_until

# It ends by itself once the test's folder has gone.
DAEMON = "setsid sh -c 'echo $$ >pid; while [ -e pid ]; do sleep 0.05; done' </dev/null >/dev/null 2>&1"
AWAIT_DAEMON = "while [ ! -s pid ]; do sleep 0.01; done"


class OwnFile(ProgramTest):
    """rescheck finds its suites beside its own file."""

    def test_it_is_found_by_a_relative_path_the_search_path_and_a_link(self):
        (self.folder / "link").symlink_to(RESCHECK)
        # Neither of these is a program.
        self.write("plain/rescheck", "")
        (self.folder / "folders/rescheck").mkdir(parents=True)
        self.env["PATH"] = f"plain:folders:{BIN}"
        expected = self.rescheck("rules").out
        for name in (os.path.relpath(RESCHECK, self.folder.resolve()), "rescheck", "./link"):
            self.assertEqual(self.execute(name, "rules").out, expected)

    def test_under_a_false_name_only_linux_finds_it(self):
        done = self.execute("false-name", "rules", executable=RESCHECK, status=2 if POSIX_ONLY else 0)
        self.assertEqual("start it by its path" in done.err, POSIX_ONLY)


class Children(ProgramTest):
    def daemon_is_running(self):
        return is_running((self.folder / "pid").read_text().strip())

    def test_a_daemon_whose_parent_has_gone_is_ended_only_on_linux(self):
        file = self.cases({"code": f"{DAEMON} & {AWAIT_DAEMON}"})
        self.assertEqual(self.run_cases(file, "--", "sh").verdicts, ["pass"])
        self.assertEqual(self.daemon_is_running(), POSIX_ONLY)

    def test_a_daemon_is_ended_with_a_parent_that_is_stopped(self):
        file = self.cases({"code": f"{DAEMON} & {AWAIT_DAEMON}; yes"})
        self.assertEqual(self.run_cases(file, "--timeout", "500", "--", "sh", status=1).verdicts, ["limit"])
        wait_until(lambda: not self.daemon_is_running())

    def test_targets_get_their_streams_when_our_input_is_closed(self):
        file = self.cases({"code": "cat", "stdin": "abc", "stdout": "abc"})
        self.assertEqual(self.run_cases(file, "--", "sh", preexec_fn=lambda: os.close(0)).verdicts, ["pass"])

    def test_a_child_that_we_were_handed_is_left_alone(self):
        script = f'{DAEMON} & {AWAIT_DAEMON}; exec rescheck run "$0" -- sh'
        subprocess.run(["sh", "-c", script, self.cases({"code": ":"})], cwd=self.folder, env=self.env, check=True,
                       stdout=subprocess.DEVNULL, timeout=PATIENCE)
        self.assertTrue(self.daemon_is_running())


@unittest.skipUnless(POSIX_ONLY, "on Linux, the process table does not come from ps")
class PoorPs(ProgramTest):
    def assert_warns_once(self, done):
        self.assertEqual(done.err.count("may go beyond its memory cap"), 1, done.err)

    def test_without_the_memory_column_there_is_no_cap_but_the_family_is_still_ended(self):
        self.script("fake/ps", f'case "$*" in *rss*) touch asked; exit 1;; esac; exec {shutil.which("ps")} "$@"')
        self.env["PATH"] = f"{self.folder}/fake:{self.env['PATH']}"
        self.write("hog.py", "import os, time\nheld = b'x' * 2**26\nif os.path.exists('asked'): os.remove('asked')\n"
                             "while not os.path.exists('asked'): time.sleep(0.01)")
        file = self.cases({"code": f"{sys.executable} hog.py"}, {"code": f"{DAEMON} & {AWAIT_DAEMON}; yes"})
        done = self.run_cases(file, "--jobs", "1", "--max-memory", "20", "--timeout", "500", "--", "sh", status=1)
        self.assertEqual(done.verdicts, ["pass", "limit"])
        self.assert_warns_once(done)
        wait_until(lambda: not is_running((self.folder / "pid").read_text().strip()))

    def test_without_ps_the_group_is_still_ended(self):
        self.env["PATH"] = str(self.folder)
        file = self.cases({"code": f"{shutil.which('sleep')} 600 & echo $! >pid; {shutil.which('yes')}"})
        done = self.run_cases(file, "--timeout", "500", "--", "/bin/sh", status=1)
        self.assertEqual(done.verdicts, ["limit"])
        self.assert_warns_once(done)
        wait_until(lambda: not is_running((self.folder / "pid").read_text().strip()))
