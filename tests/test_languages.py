"""What the programs of StackStream, ulang and Rufunge do beyond their suites: messages, limits and files on disk."""

import os

from support import LANGUAGES, ROOT, ProgramTest

LOAD = '0"f"0"m""A"P'


class Languages(ProgramTest):
    def test_all_suites_can_run_as_one(self):
        done = self.run_cases(ROOT / "spec", "--filter", "*add*")
        self.assertCountEqual({case["language"] for case in done.report["cases"]}, LANGUAGES)

    def test_an_error_names_its_kind_place_and_callers(self):
        self.write("m/f.rf", "1 0/")
        for language, code, expected in (
                ("stackstream", "{ 1 0 / 2 } 'f def\nf", ["a:1:7: division-by-zero at `/`", 'in the method "f"']),
                ("ulang", "f [1 0 div] :word\nf", ["a:1:8: division-by-zero at `div`", 'in the word "f"']),
                ("rufunge", LOAD + "A", ["a:1:13: division-by-zero at `/`", "m::f at (3, 0)"])):
            message = self.execute(language, self.write("a", code), status=1).err
            for part in expected:
                self.assertIn(part, message)

    def test_each_limit_is_exit_3_and_names_its_flag(self):
        self.write("m/f.rf", LOAD + "AR")
        for language, steps, depth, memory, output in (
                ("stackstream", "{ 1 } while", "{ f 1 } 'f def f", "new-buffer 2147483647 1 write-buffer", "{ stdinout 65 write-stream 1 } while"),
                ("ulang", "f [f] :word f", "f [f] :word f", "f [0 <@ mul f] :word 3 f", "f [0 <@ out 0 <@ mul f] :word 3 f"),
                ("rufunge", "1`4294967295`0p[", LOAD + "A", "1", "9.")):
            for flag, code in (("--max-steps=1000", steps), ("--max-depth=50", depth), ("--max-memory=1", memory), ("--max-output=1", output)):
                with self.subTest(language=language, flag=flag):
                    self.assertIn(flag.split("=")[0], self.execute(language, flag, self.write("a", code), status=3).err)

    def test_deep_nesting_is_read_printed_compared_and_freed(self):
        depth = 300_000
        blocks = self.execute("stackstream", "--stack", self.write("a", "{" * depth + "}" * depth))
        self.assertEqual(blocks.err, "[" + "{ " * depth + "} " * (depth - 1) + "}]\n")
        quote = "[" * depth + "]" * depth
        self.assertEqual(self.execute("ulang", "--stack", self.write("a", f"{quote} {quote} 1 <@ =")).err, f"[{quote} True]\n")

    def test_a_tail_loop_in_stackstream_takes_no_depth(self):
        self.assertEqual(self.execute("stackstream", "--max-depth=5", "--stack", "-e", "9999 { 1 - dup } while").err, "[0]\n")

    def test_the_repl_keeps_its_state_after_an_error(self):
        for language, lines, last in (("stackstream", "{ 2 } 'f def 1\n{ nope } 1 dive\nf", "[1 2]"),
                                      ("ulang", "f [2] :word 1\n[dr] 1 call@\nf", "[1 2]"), ("rufunge", "1@\nx\n2@", "[1 2]")):
            self.assertEqual(self.execute(language, stdin=lines.encode()).out.splitlines()[-1], last)

    def test_trace_shows_each_step(self):
        for language, code in (("stackstream", "1 2 +"), ("ulang", "1 2 +"), ("rufunge", "12+@")):
            self.assertRegex(self.execute(language, "--trace", "-e", code).err, r"\[1\]\n.*\[1 2\]\n1:\d.* \+ +\[3\]\n")


class Rufunge(ProgramTest):
    def run_in(self, folder, code, *options, status=0):
        return self.execute("rufunge", *options, self.write(f"{folder}/main.rf", code), status=status)

    def test_a_far_cell_takes_no_room(self):
        self.assertEqual(self.run_in(".", "7`4294967295`:p`4294967295`:g.@", "--max-memory=1").out, "7")

    def test_the_seed_decides_each_random_turn(self):
        code = "9v  >3.v\n >#v?0.v\n   21\n   ..\n   >>  >1-:v\n ^         _@"
        # The first outputs of mt19937 with its standard seed are 3499211612, 581869302, 3890346734 and 3586334585.
        self.assertEqual(self.run_in(".", code, "--seed=5489").out[:4], "0221")
        self.assertEqual(self.run_in(".", code).out, self.run_in(".", code, "--seed=0").out)

    def test_roots_are_searched_in_order_and_the_working_folder_is_not(self):
        for folder in (".", "first", "second"):
            self.write(f"{folder}/m/f.{'bf' if folder == 'first' else 'rf'}", f'"{folder[0]}",R')
        roots = "--module-path", "first", "--module-path", "second"
        self.assertIn("subprogram-not-found", self.run_in("main", LOAD + "A@", status=1).err)
        self.assertEqual(self.run_in("main", '0"m"M.' + LOAD + "A@", *roots).out, "1f")
        self.write("main/m/f.bf", '"m",R')
        self.assertEqual(self.run_in("main", LOAD + "A@", *roots).out, "m")

    def test_a_link_counts_only_while_it_stays_inside_its_root(self):
        for folder in ("root-outside", "root/inside"):
            self.write(f"{folder}/f.rf", "1.R")
        link = self.folder / "root/m"
        link.symlink_to("inside")
        self.assertEqual(self.run_in("root", '0"m"M.' + LOAD + "A@").out, "11")
        link.unlink()
        link.symlink_to("../root-outside")
        self.assertEqual(self.run_in("root", '0"m"M.' + LOAD + "A@", status=1).out, "0")
        link.unlink()
        link.mkdir()
        (link / "f.rf").symlink_to("../../root-outside/f.rf")
        self.assertIn("subprogram-not-found", self.run_in("root", LOAD + "A@", status=1).err)

    def test_a_pipe_is_no_subprogram(self):
        (self.folder / "m").mkdir()
        os.mkfifo(self.folder / "m/f.rf")
        self.assertIn("subprogram-not-found", self.run_in(".", LOAD + "A@", status=1).err)
