"""No option that writes replaces what the command reads, another of its outputs, or another kind of our files."""

import json
import os
import xml.etree.ElementTree as ElementTree

import yaml

from support import ProgramTest

WRITING_OPTIONS = ("--json", "--junit", "--tap", "--html", "--badge", "--write-known-failures")
SUBTRACTS_BACKWARDS = "'-'¤&:{\\¤}'-&O"


class Outputs(ProgramTest):
    def setUp(self):
        super().setUp()
        self.cases({"code": "1p", "stdout": "1"}, name="a.yaml")
        self.cases({"id": "other", "code": "2p", "stdout": "2"}, name="b.yaml")
        self.script("target", 'touch started; exec res "$1"')
        self.write("impl.yaml", "format: 1\nname: mine\ncommand: [./target]\n")

    def files(self):
        return {path: path.read_bytes() for path in self.folder.rglob("*") if path.is_file()}

    def assert_refused(self, cause, *arguments):
        """Before any work: the target would have left a file."""
        before = self.files()
        self.assertIn(cause, self.refusal(*arguments))
        self.assertEqual(self.files(), before)

    def test_a_glob_after_an_option_does_not_cost_a_case_file(self):
        for option in WRITING_OPTIONS:
            self.assert_refused("a.yaml, which is a case file", "run", option, "a.yaml", "b.yaml", "--", "./target")

    def test_an_input_is_known_by_any_of_its_names(self):
        os.symlink("a.yaml", self.folder / "link")
        os.link(self.folder / "a.yaml", self.folder / "twin")
        for name in ("a.yaml", "./tmp/../a.yaml", self.folder / "a.yaml", "link", "twin", "impl.yaml", "target"):
            self.assert_refused("which this command reads", "run", "a.yaml", "--impl", "impl.yaml", "--json", name)

    def test_every_subcommand_spares_what_it_reads(self):
        self.run_cases("a.yaml")
        self.write("known", "")
        self.write("big.res", "72-p")
        for arguments in (("report", "result.json", "--json", "result.json"),
                          ("run", "--only-failed", "result.json", "--json", "result.json", "--", "./target"),
                          ("run", "a.yaml", "--known-failures", "known", "--tap", "known", "--", "./target"),
                          ("reduce", "big.res", "--out", "big.res", "--", "./target"),
                          ("reduce", "big.res", "--out", "impl.yaml", "--impl", "impl.yaml")):
            self.assert_refused("which this command reads", *arguments)
        self.assert_refused("is there already", "init", "--out", "target", "--", "./target")
        self.assert_refused("a.yaml", "fuzz", "--out", "a.yaml", "--runs", "1")

    def test_other_files_of_ours_are_spared_although_unread(self):
        self.run_cases("a.yaml")
        self.write("known.txt", "numbers/add # why\n")
        self.write("big.res", "72-p")
        for name, kind in (("impl.yaml", "a manifest"), ("known.txt", "a list of known failures"),
                           ("result.json", "a JSON result"), ("big.res", "a program")):
            self.assert_refused(f"which is {kind}", "run", "a.yaml", "--junit", name)
        self.assert_refused("which is a case file", "reduce", "big.res", "--out", "b.yaml", "--", "./target")

    def test_two_outputs_do_not_share_a_place(self):
        os.symlink("new", self.folder / "link")
        for one, other in (("new", "./new"), ("new", "link"), ("-", "-")):
            self.assert_refused("would both write to", "run", "a.yaml", "--json", one, "--tap", other, "--", "./target")
        self.assertIn("where standard output goes", self.execute("sh", "-c", "rescheck run a.yaml --tap out >out", status=2).err)

    def test_an_older_output_of_the_same_kind_is_replaced(self):
        for _ in range(2):
            self.run_cases("a.yaml", "--junit", "r.xml", "--tap", "r.tap", "--html", "r.html", "--badge", "r.svg",
                           "--known-failures", "known", "--write-known-failures", "known")
            self.rescheck("reduce", self.write("big.res", "72-p"), "--", self.faulty_res(SUBTRACTS_BACKWARDS))

    def test_a_dash_is_standard_output_and_holds_nothing_else(self):
        self.assertEqual(json.loads(self.rescheck("run", "a.yaml", "--json", "-").out)["summary"]["passed"], 1)
        done = self.rescheck("run", "a.yaml", "--junit", "-")
        self.assertEqual(ElementTree.fromstring(done.out).get("tests"), "1")
        self.assertIn("1 passed, 0 failed, 0 skipped", done.err)
        self.assertEqual(yaml.safe_load(self.rescheck("init", "--out", "-", "--", "res").out)["format"], 1)
        wrong = self.faulty_res(SUBTRACTS_BACKWARDS)
        for arguments, status in ((("reduce", self.write("big.res", "72-p")), 0), (("fuzz", "--seed", "1", "--fail-fast"), 1)):
            self.assertIn("-", yaml.safe_load(self.rescheck(*arguments, "--out", "-", "--", wrong, status=status).out)["cases"][0]["code"])
        self.assertFalse((self.folder / "-").exists())
