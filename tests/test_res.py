"""The command line of `res`."""

import os
import pty
import select
import signal
import subprocess
import unittest

from support import PATIENCE, RES, SANITIZED, ProgramTest, peak_memory_mib


def read_until(descriptor, wanted):
    text = b""
    while wanted not in text:
        assert select.select([descriptor], [], [], PATIENCE)[0], f"no {wanted!r} in {text!r}"
        more = os.read(descriptor, 4096)
        assert more, f"no {wanted!r} in {text!r}"
        text += more
    return text


class CommandLine(ProgramTest):
    def test_output_and_stack_go_to_different_streams(self):
        done = self.execute(RES, "--stack", self.write("a.res", "GP 1 'λ"), stdin=b"hi\n")
        self.assertEqual((done.out, done.err), ("hi", "[1 'λ']\n"))

    def test_code_may_look_like_an_option_or_be_empty(self):
        self.assertIn("stack-underflow at `-`", self.execute(RES, "-e", "--", status=1).err)
        self.assertEqual(self.execute(RES, "--stack", "-e", "").err, "[]\n")
        self.assertEqual(self.execute(RES, "--stack", "-e", "[1]").err, "[[1]]\n")

    def test_an_error_keeps_the_output_and_names_its_place(self):
        self.write("a.res", "#!/usr/bin/env res\n1p\n  +")
        done = self.execute(RES, "a.res", status=1)
        self.assertEqual(done.out, "1")
        self.assertTrue(done.err.startswith("a.res:3:3: stack-underflow at `+`"), done.err)

    def test_bad_usage_is_exit_2(self):
        for arguments in (["missing.res"], ["."], ["--nonsense"], ["--engine", "slow", "-e", "1"], ["a", "-e", "1"],
                          ["--max-steps", "-1", "-e", "1"], ["--max-memory", "1G", "-e", "1"], ["-e", b"'\xe9"]):
            self.assertNotEqual(self.execute(RES, *arguments, status=2).err, "")

    def test_each_limit_is_exit_3_and_names_its_flag(self):
        for flag, value, code in (("--max-steps", "99", "!E"), ("--max-depth", "9", "!E "),
                                  ("--max-memory", "1", '"a"{:$+!E}E'), ("--max-memory", "0", "1"),
                                  ("--max-output", "1", "{!P!E}E")):
            self.assertIn(flag, self.execute(RES, flag, value, "-e", code, status=3).err)

    def test_endless_recursion_meets_the_default_limit(self):
        self.assertIn("--max-depth", self.execute(RES, "-e", "!E ", status=3).err)

    @unittest.skipIf(SANITIZED, "the sanitizers hold memory of their own")
    def test_ten_million_rounds_of_a_tail_loop_take_no_memory(self):
        self.assertLess(peak_memory_mib([RES, "--engine", "reference", "-e", "#d10000000{1-:!z?E}E"]), 20)

    def test_dump_code_leaves_the_output_alone_and_needs_an_engine_that_compiles(self):
        done = self.execute(RES, "--dump-code", "-e", "#d50{1-:!z?E}Ep")
        self.assertEqual(done.out, "0")
        self.assertRegex(done.err, r"(?m)^L\d: +if_subtract +r0 <- r0 1 \? L")
        self.assertIn("compiles nothing", self.execute(RES, "--dump-code", "--engine", "reference", "-e", "", status=2).err)

    def test_trace_shows_each_step_with_the_stack(self):
        steps = [line.split() for line in self.execute(RES, "--trace", "-e", "#d12{~}E").err.splitlines()]
        self.assertEqual([(step[0], step[3], " ".join(step[4:])) for step in steps],
                         [("1:1", "#d12", "[12]"), ("1:5", "{~}", "[12 ['~']]"), ("1:8", "E", "[12]"),
                          ("1:6", "~", "[-12]")])

    def test_a_prompt_shows_before_input_is_read(self):
        with subprocess.Popen([RES, "-e", '"name? "P G P "again? "P gP'], stdin=subprocess.PIPE,
                              stdout=subprocess.PIPE, bufsize=0) as process:
            read_until(process.stdout.fileno(), b"name? ")
            process.stdin.write(b"Ada\n")
            read_until(process.stdout.fileno(), b"Adaagain? ")
            process.stdin.write(b"y")
            self.assertEqual(process.stdout.read(), b"y")

    def test_a_closed_pipe_or_a_full_disk_ends_the_program(self):
        self.execute("bash", "-c", "res -e '{1p!E}E' | head -c1; exit ${PIPESTATUS[0]}", status=128 + signal.SIGPIPE)
        self.assertIn("No space left", self.execute("bash", "-c", "res -e 1p >/dev/full", status=2).err)


class Repl(ProgramTest):
    def test_state_outlives_an_error(self):
        done = self.execute(RES, stdin=b"{:*}'Q&O 3\n1 'a+\nxxQ :p\nGP\nread by G\n")
        self.assertEqual(done.out, "[3]\n[3 1 'a']\n9\n[9]\nread by G\n[9]\n")
        self.assertIn("repl:2:5: type-error", done.err)

    def test_a_terminal_gets_editing_history_and_ctrl_c(self):
        child, terminal = pty.fork()
        if child == 0:
            os.execve(RES, [RES], {**self.env, "TERM": "xterm"})
        try:
            read_until(terminal, b"res> ")
            for keys, answer in (("2+\x01'λo\n", "[957]"), ("\x1b[A\n", "[957 957]"), ("67*:pp{!E}E\n", "4242"),
                                 ("\x03", "interrupted")):
                os.write(terminal, keys.encode())
                shown = read_until(terminal, answer.encode())
                if answer != "4242" and b"res> " not in shown.split(answer.encode())[-1]:
                    read_until(terminal, b"res> ")
            self.assertIn("67*:pp", (self.folder / ".res_history").read_text())
        finally:
            os.kill(child, signal.SIGKILL)
            os.waitpid(child, 0)
            os.close(terminal)
