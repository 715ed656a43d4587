"""The report formats, and `rescheck report`."""

import base64
import json
import os
import xml.etree.ElementTree as ElementTree

from support import ProgramTest

FORMATS = ("json", "junit", "tap", "html", "badge")
NASTY = b"\x1b[31m\x00\xff]]></pre></script><script>document.title='owned'</script><img src=x>\r\nok 9\n\xef\xbf\xbf"


class Reports(ProgramTest):
    def setUp(self):
        super().setUp()
        self.write("nasty", NASTY)
        self.file = self.cases(
            {"id": "good", "code": ":"},
            {"id": "<b>&\"bad\" # SKIP \\", "code": "cat nasty; cat nasty >&2 # </pre>", "rules": ["number.add"]},
            {"id": "crash", "code": "kill -ABRT $$", "level": "should", "rules": ["error.stops"]},
            {"id": "skipped", "code": ":", "features": ["input"]}, {"id": "known", "code": "exit 1"})
        self.write("known", "known")

    def run_all(self, *arguments, status=1):
        return self.rescheck("run", self.file, "--without", "input", "--known-failures", "known", *arguments, "--", "sh", status=status)

    def flags(self, prefix):
        return [word for name in FORMATS for word in (f"--{name}", f"{prefix}.{name}")]

    def read(self, name):
        return (self.folder / name).read_bytes().decode()

    def test_every_format_parses_strictly_and_holds_no_control_character(self):
        done = self.run_all("--name", "<script>\x1b", *self.flags("r"))
        for text in [done.out] + [self.read(f"r.{name}") for name in FORMATS]:
            self.assertNotRegex(text, "[\x00-\x09\x0b-\x1f\uffff]")
        self.assertIn(r"\e[31m\0\xff]]>", done.out)

        report = json.loads(self.read("r.json"))
        self.assertEqual((report["format"], report["summary"]), (1, {"passed": 1, "failed": 2, "skipped": 2}))
        self.assertEqual(base64.b64decode(report["cases"][1]["actual"]["stdout_base64"]), NASTY)

        junit = ElementTree.fromstring(self.read("r.junit"))
        self.assertEqual([junit.get(key) for key in ("tests", "failures", "skipped")], ["5", "2", "2"])
        self.assertEqual(junit.findall(".//testcase")[1].get("name"), "<b>&\"bad\" # SKIP \\")
        self.assertIn("]]></pre>", junit.find(".//failure").text)

        proved = self.execute("prove", "--exec", "cat", "r.tap", status=1).out
        self.assertIn("Failed tests:  2-3", proved)
        self.assertNotIn("Parse errors", proved)

        self.assertIn("1/4 at should", "".join(ElementTree.fromstring(self.read("r.badge")).itertext()))

    def test_junit_has_a_class_for_each_chapter_and_a_time_for_each_case(self):
        file = self.cases({"id": "numbers/a", "code": "sleep 0.3"}, {"id": "v1.2/b.c", "code": ":"}, {"id": "plain", "code": ": c"})
        self.rescheck("run", file, "--junit", "r.xml", "--", "sh")
        junit = ElementTree.fromstring(self.read("r.xml"))
        tests = junit.findall(".//testcase")
        self.assertEqual([test.get("classname") for test in tests], ["res.numbers", "res.v1_2", "res.cases"])
        times = [float(test.get("time")) for test in tests]
        self.assertGreaterEqual(times[0], 0.3)
        self.assertAlmostEqual(float(junit.find("testsuite").get("time")), sum(times), 2)

    def test_the_exit_status_does_not_depend_on_the_format(self):
        for name in FORMATS:
            self.run_all(f"--{name}", "out", status=1)
            self.run_all(f"--{name}", "out", "--filter", "good", status=0)

    def test_a_report_that_cannot_be_written_is_exit_2_and_spares_the_others(self):
        for name in FORMATS:
            for place in ("absent/out", "tmp", "/dev/full"):
                self.assertIn(f"cannot write {place}", self.run_all(f"--{name}", place, status=2).err)
        self.run_all("--json", "/dev/full", "--tap", "r.tap", status=2)
        self.assertIn("1..5", self.read("r.tap"))

    def test_a_failed_write_keeps_the_old_report(self):
        self.write("out/r.json", "old")
        self.execute("bash", "-c", "ulimit -f 1; rescheck run cases.yaml --json out/r.json", status=2)
        self.assertEqual((os.listdir(self.folder / "out"), self.read("out/r.json")), (["r.json"], "old"))

    def test_every_format_follows_from_the_json_alone(self):
        direct = self.run_all(*self.flags("direct"))
        self.assertEqual(self.rescheck("report", "direct.json", *self.flags("derived"), status=1).out, direct.out)
        for name in FORMATS:
            self.assertEqual(self.read(f"derived.{name}"), self.read(f"direct.{name}"))

    def test_merged_shards_equal_the_whole(self):
        whole = self.run_all("--html", "whole.html")
        self.run_all("--shard", "1/2", "--json", "1.json")
        self.run_all("--shard", "2/2", "--json", "2.json")
        self.assertEqual(self.rescheck("report", "2.json", "1.json", "--html", "merged.html", status=1).out, whole.out)
        self.assertEqual(self.read("merged.html"), self.read("whole.html"))
        self.assertIn("shard 2/2", self.refusal("report", "1.json"))
        self.rescheck("report", "1.json", "--partial", status=1)
        self.assertIn("both have the case", self.refusal("report", "1.json", "1.json", "2.json"))

    def test_implementations_stand_side_by_side(self):
        for name in ("first", "second"):
            self.run_all("--name", name, "--json", f"{name}.json")
        done = self.rescheck("report", "first.json", "second.json", *self.flags("both"), status=1)
        self.assertTrue(done.out.endswith("\n2 passed, 4 failed, 4 skipped\n"))
        self.assertIn("<th>Rule</th><th>first</th><th>second</th>", self.read("both.html"))
        self.assertEqual(self.rescheck("report", "both.json", status=1).out, done.out)

    def test_other_files_are_refused(self):
        for text, cause in (("{", "not a JSON object"), ("{}", "format"), ('{"format":2}', "newer"),
                            ('{"format":1,"runs":[]}', "no run")):
            self.assertRegex(self.refusal("report", self.write("bad.json", text)), f"bad.json: .*{cause}")
