"""Lists of known failures."""

from support import ROOT, ProgramTest


class KnownFailures(ProgramTest):
    def setUp(self):
        super().setUp()
        self.file = self.cases({"id": "a/good", "code": ""}, {"id": "a/bad #1*", "code": "1p"},
                               {"id": "b/good", "code": "", "level": "may"}, {"id": "c/bad", "code": "+"})

    def run_with(self, text, *arguments, status):
        return self.run_cases(self.file, "--known-failures", self.write("known", text), *arguments, status=status)

    def test_ids_globs_and_comments(self):
        done = self.run_with("# why\n\n  a/*  # some of these pass\r\nc/bad", status=0)
        self.assertEqual(done.verdicts, ["pass", "known-failure", "pass", "known-failure"])

    def test_a_failure_that_is_not_listed_still_fails(self):
        done = self.run_with("a/*", "--fail-fast", status=1)
        self.assertEqual(done.verdicts, ["pass", "known-failure", "pass", "fail"])

    def test_an_entry_that_passes_fails_the_run(self):
        for entry in ("b/good", "b/*"):
            done = self.run_with(f"*bad*\n{entry}", status=1)
            self.assertEqual(done.verdicts[2], "unexpected-pass")
            self.assertIn("remove line 2 of", done.out)

    def test_an_entry_that_names_nothing_fails_the_run_in_every_report(self):
        done = self.run_with("*bad*\ngone", "--junit", "r.xml", "--tap", "r.tap", status=1)
        self.assertIn("known:2: the known failure `gone` names no case", done.out)
        self.assertIn("<failure", (self.folder / "r.xml").read_text())
        self.assertRegex((self.folder / "r.tap").read_text(), r"not ok 5 - .*gone")

    def test_an_entry_outside_the_run_is_left_alone(self):
        for arguments in (["--filter", "a/*"], ["--level", "should"], ["--shard", "2/2"]):
            self.run_with("*bad*\nb/good\nprograms/fizzbuzz", *arguments, status=0)

    def test_a_retired_id_stays_valid_and_is_not_used_again(self):
        lists = sorted(ROOT.glob("spec/*/retired.txt"))
        self.assertTrue(lists)
        for file in lists:
            language = file.parent.name
            retired = [line for line in file.read_text().splitlines() if line and not line.startswith("#")]
            self.assertTrue(retired)
            self.assertFalse(set(retired) & set(self.rescheck("rules", "--lang", language).out.split()))
            cases = self.cases({"code": ""}, language=language)
            self.run_cases(cases, "--known-failures", self.write("known", "\n".join(retired)))

    def test_a_language_needs_no_list_of_retired_ids(self):
        cases = self.cases({"code": ""}, language="stackstream")
        done = self.run_cases(cases, "--known-failures", self.write("known", "gone"), status=1)
        self.assertIn("`gone` names no case", done.out)

    def test_a_glob_is_not_stale_because_one_shard_holds_only_its_passes(self):
        self.run_with("a/*", "--shard", "1/2", status=0)

    def test_a_written_list_makes_the_run_pass(self):
        self.run_cases(self.file, "--write-known-failures", "known")
        self.assertEqual(self.run_cases(self.file, "--known-failures", "known").verdicts.count("known-failure"), 2)

    def test_writing_keeps_comments_and_what_was_not_run(self):
        self.write("known", "# mine\na/good\ngone\nc/bad # later\n")
        self.run_cases(self.file, "--filter", "a/*", "--write-known-failures", "known")
        self.assertEqual((self.folder / "known").read_text(), "# mine\nc/bad # later\na/bad \\#1\\*\n")

    def test_a_missing_list_is_an_error(self):
        self.assertIn("cannot read absent", self.refusal("run", self.file, "--known-failures", "absent"))
