"""Files as editors save them give the clean file's result, and what is ambiguous or too large is refused by name."""

import itertools
import resource
import unittest

from support import SANITIZED, ProgramTest

CASES = "format: 1\nlanguage: res\ncases:\n  - id: é\n    code: |-\n      \"λ\n      \"P\n    stdout: \"λ\\n\"\n  - id: bad\n    code: 'x'"
PROGRAMS = {"res": ('"é\n"P!P', 'é\n"é\n"P!P'), "stackstream": ("# é\nstdinout `\n write-stream", "\n"), "ulang": ("é\nout", "é"),
            "rufunge": ('v\n>"é"..@', "169195")}


def as_saved(text):
    for encoding, line_end, last in itertools.product(("utf-8", "utf-8-sig", "utf-16-le", "utf-16-be"), ("\n", "\r\n"), ("", "\n")):
        yield ("\ufeff" * encoding.startswith("utf-16") + (text + last).replace("\n", line_end)).encode(encoding)


class SavedFiles(ProgramTest):
    def test_programs(self):
        for language, (code, output) in PROGRAMS.items():
            for saved in (*as_saved(code), *as_saved("#!/usr/bin/env it\n" + code)):
                with self.subTest(saved):
                    self.assertEqual(self.execute(language, self.write("program", saved)).out, output)

    def test_case_files_manifests_and_known_failures(self):
        manifest = "format: 1\nname: é\ncommand: [res]\nknown_failures: known.txt"
        for saved in zip(as_saved(CASES), as_saved(manifest), as_saved("# é\nbad")):
            with self.subTest(saved):
                for name, content in zip(("cases.yaml", "impl.yaml", "known.txt"), saved):
                    self.write(name, content)
                self.assertEqual(self.run_cases("cases.yaml", "--impl", "impl.yaml").verdicts, ["pass", "known-failure"])

    def test_text_inside_a_case_is_not_altered(self):
        self.assertEqual(self.run_cases(self.cases({"code": '"\ufeff\r\n"P!P\n', "stdout": '\ufeff\r\n"\ufeff\r\n"P!P\n'})).verdicts, ["pass"])

    def test_a_doubtful_program_is_explained(self):
        self.assertRegex(self.execute("res", self.write("a", "1\n'é".encode("cp1252")), status=2).err, "a:2:2: .*legacy code page")
        for language, code, hint in (("res", "“hi”P", "curly"), ("res", "1\u00a02", "no-break space"), ("stackstream", "{ } ‘f def", "curly"),
                                     ("stackstream", "1\u00a02", "no-break space"), ("rufunge", "“hi”,,@", "curly")):
            with self.subTest(code):
                self.assertRegex(self.execute(language, self.write("a", code), status=1).err, f"(?s)a:1:\\d.*{hint}")

    def test_a_doubtful_case_file_is_explained(self):
        for content, expected in ((CASES.encode("cp1252", "replace"), ":4:.*legacy code page"),
                                  (CASES.replace("'x'", "‘x’"), ":10:.*curly"), (CASES.replace("id: bad", "id:\u00a0bad"), ":9:.*no-break space"),
                                  (CASES.replace("    code: 'x'", "\tcode: 'x'"), ":10:.*tab"), (CASES.replace("stdout", "stdot"), ":8:.*`stdout`"),
                                  (CASES + "\n    level: shuold", ":11:.*`should`")):
            with self.subTest(expected):
                self.assertRegex(self.refusal("run", self.write("a.yaml", content)), "a.yaml" + expected)

    @unittest.skipIf(SANITIZED, "the sanitizers reserve more address space than the cap")
    def test_past_a_limit_the_refusal_needs_little_memory(self):
        def cap_memory():
            resource.setrlimit(resource.RLIMIT_DATA, (400 << 20, 400 << 20))
        aliases = "a0: &a0 [x, x]\n" + "".join(f"a{n}: &a{n} [*a{n - 1}, *a{n - 1}]\n" for n in range(1, 60))
        for file, expected in ((self.write("deep.yaml", "cases: " + "[" * 100_000), "deep"), (self.write("laughs.yaml", aliases), "alias"),
                               ("/dev/zero", "64 MiB")):
            with self.subTest(expected):
                self.assertIn(expected, self.refusal("run", file, preexec_fn=cap_memory).replace(file, ""))
        self.assertIn("64 MiB", self.execute("res", "/dev/zero", status=2, preexec_fn=cap_memory).err)
