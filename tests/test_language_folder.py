"""`--lang PATH`: a language that is only a folder, with a reference that is another program."""

import json
import signal
import subprocess
import sys

import yaml

from support import PATIENCE, RESCHECK, ROOT, ProgramTest, wait_until

DC = ROOT / "docs/examples/dc"
# Sums and products in prefix form, one to a line. Each name after the file plants a fault.
CALCULATOR = r"""
function value(    word, a, b) {
  word = $(++at)
  if (word ~ /^[0-9]+$/) return word
  if (word != "add" && word != "mul" && word != "sub") { print "bad word " word >"/dev/stderr"; exit 1 }
  a = value(); b = value()
  if (word == "add") return a + b + (faults ~ /carry/ && a == 7)
  if (word == "mul") return faults ~ /zero/ && b == 0 ? a : a * b
  return a - b
}
{ at = 0; print value() }
"""
GRAMMAR = {"program": ["<e>\n", "<e>\n<program>"], "e": ["<0..9>", "<0..9>", "<op> <e> <e>"], "op": ["add", "mul", "sub"]}
ADAPTER = """
import json, sys
for line in sys.stdin:
    request = json.loads(line)
    if "code" not in request:
        reply = {"protocol": 1, "stack": "blind" not in sys.argv}
    elif "!" in request["code"]:
        reply = {"id": request["id"], "status": "error", "error": "bang", "stdout": ""}
    else:
        letters = [each for each in request["code"] if each != "b" or "faulty" not in sys.argv]
        reply = {"id": request["id"], "status": "finished", "stdout": "", "stack": "[" + " ".join(letters) + "]"}
    print(json.dumps(reply), flush=True)
"""


class FolderTest(ProgramTest):
    def setUp(self):
        super().setUp()
        self.write("calc/calc.awk", CALCULATOR)
        self.define()

    def define(self, **keys):
        definition = {"format": 1, "name": "calc", "extension": ".calc", "reference": ["awk", "-f", "calc.awk", "{file}"],
                      "grammar": GRAMMAR, **keys}
        self.write("calc/language.yaml", json.dumps({key: value for key, value in definition.items() if value is not None}, indent=1))

    def calculator(self, faults=""):
        return "--", "awk", "-v", f"faults={faults}", "-f", "calc/calc.awk", "{file}"

    def add_cases(self, *cases, name="calc/cases.yaml"):
        return self.cases(*cases, name=name, language="calc")

    def fuzz(self, *arguments, runs=200, language="calc", **options):
        done = self.rescheck("fuzz", "--lang", language, "--seed", "1", "--runs", str(runs), *arguments, **options)
        files = sorted((self.folder / "findings").glob("*.yaml"))
        done.findings = [yaml.safe_load(file.read_text())["cases"][0] for file in files]
        done.codes = sorted(each["code"] for each in done.findings)
        return done


class Running(FolderTest):
    def setUp(self):
        super().setUp()
        self.add_cases({"code": "add 7 1", "stdout": "8\n", "rules": ["add"]}, {"code": "mul 2 0", "stdout": "0\n", "rules": ["mul"]},
                       {"code": "sub 3 1", "stdout": "2\n", "rules": ["sub"]}, {"code": "pow", "error": "any", "rules": ["sub"]})
        rules = [{"id": name, "level": "must", "text": f"About {name}."} for name in ("add", "mul", "sub")]
        self.write("calc/rules.yaml", json.dumps({"format": 1, "language": "calc", "rules": rules}))

    def test_with_no_target_the_reference_runs_and_what_is_absent_is_said(self):
        done = self.run_cases("--lang", "calc")
        self.assertEqual(done.verdicts, ["pass"] * 4)
        self.assertRegex(done.out, "rule coverage is not measured.*no stack probes")

    def test_failures_are_grouped_by_cited_rules_and_can_be_rerun(self):
        done = self.run_cases("--lang", "calc", *self.calculator("carry zero"), status=1)
        self.assertEqual(done.verdicts, ["fail", "fail", "pass", "pass"])
        self.assertCountEqual(done.blamed, ["add", "mul"])
        rerun = next(line for line in done.out.splitlines() if line.startswith("  rerun")).split(None, 1)[1]
        self.assertIn("0 passed, 1 failed", self.execute("sh", "-c", rerun, status=1).out)
        again = self.rescheck("run", "--lang", "calc", "--only-failed", "result.json", *self.calculator())
        self.assertIn("2 passed, 0 failed", again.out)

    def test_a_target_that_gets_its_only_case_wrong_is_judged(self):
        self.add_cases({"code": "add 7 1", "stdout": "8\n"})
        for target in self.calculator("carry"), ("--", self.script("picky", 'test ! -s "$1"')):
            self.assertEqual(self.run_cases("--lang", "calc", *target, status=1).verdicts, ["fail"])

    def test_a_target_that_runs_nothing_passes_nothing(self):
        for command in "run", "fuzz":
            self.assertIn("runs none of the simplest programs", self.refusal(command, "--lang", "calc", "--", "false"))

    def test_known_failures_and_every_report_without_rules(self):
        (self.folder / "calc/rules.yaml").unlink()
        faulty = self.calculator("carry")
        self.rescheck("run", "--lang", "calc", "--write-known-failures", "known.txt", *faulty)
        self.assertEqual(self.run_cases("--lang", "calc", "--known-failures", "known.txt", *faulty).verdicts[0], "known-failure")
        self.rescheck("run", "--lang", "calc", "--known-failures", "known.txt", *self.calculator(), status=1)
        for shard in "12":
            self.rescheck("run", "--lang", "calc", "--shard", f"{shard}/2", "--json", f"{shard}.json", *faulty, status=int(shard == "1"))
        self.rescheck("report", "1.json", "2.json", "--html", "r.html", "--junit", "r.xml", "--tap", "r.tap", "--badge", "r.svg", status=1)
        for name, text in ("r.html", "add 7 1"), ("r.xml", "<failure"), ("r.tap", "not ok 1"), ("r.svg", "calc conformance"):
            self.assertIn(text, (self.folder / name).read_text())

    def test_habits_are_found_and_init_writes_a_manifest_that_names_the_folder(self):
        chatty = self.script("chatty", f'echo "Calc 1.0"; exec awk -f "{self.folder}/calc/calc.awk"')
        self.rescheck("init", "--lang", "calc", "--out", "calc/chatty.yaml", "--", chatty)
        done = self.run_cases("--impl", "calc/chatty.yaml")
        self.assertEqual(done.verdicts, ["pass"] * 4)
        self.assertRegex(done.out, "(?s)standard input.*banner")

    def test_a_stack_is_not_passed_unseen(self):
        self.add_cases({"code": "1", "stdout": "1\n", "stack": "[]"})
        self.assertRegex(self.run_cases("--lang", "calc", *self.calculator()).out, "SKIP 1 case: .*no probes")

    def test_lint_holds_cases_to_the_reference_and_to_the_rules_that_they_cite(self):
        self.assertRegex(self.rescheck("lint", "--lang", "calc").out, "coverage is not measured.*\n0 problems in 4 cases")
        self.add_cases({"code": "add 1 1", "stdout": "3\n", "rules": ["add"]}, {"code": "1", "stdout": "1\n", "rules": ["mull"]})
        out = self.rescheck("lint", "--lang", "calc", status=1).out
        for problem in r'c1 fails on the reference, which prints "2\\n"', "c2 cites the unknown rule `mull`", "sub has no case":
            self.assertRegex(out, problem)

    def test_a_folder_may_take_the_name_of_a_built_in_language(self):
        self.write("res/language.yaml", "format: 1\nname: res\nextension: .txt\nreference: [cat]\n")
        self.cases({"code": "1p", "stdout": "1p"}, name="res/cases.yaml")
        self.assertEqual(self.run_cases("--lang", "./res").verdicts, ["pass"])
        self.assertEqual(self.run_cases("--lang", "res", "res/cases.yaml", status=1).verdicts, ["fail"])

    def test_a_case_in_the_folder_is_never_left_out_in_silence(self):
        self.add_cases({"id": "findings/kept", "code": "1", "stdout": "1\n"}, name="calc/mine/kept.yaml")
        self.add_cases({"id": "findings/new", "code": "2", "stdout": "2\n"}, name="calc/findings/new.yaml")
        self.assertEqual([each["id"] for each in self.run_cases("--lang", "calc").report["cases"]][4:], ["findings/kept"])
        self.cases({"id": "copied", "code": "1"}, name="calc/copied.yaml")
        self.assertRegex(self.refusal("run", "--lang", "calc"), "copied.yaml.*a case of res, not of calc")

    def test_the_definition_is_not_overwritten(self):
        self.assertIn("a language's definition", self.refusal("run", "--lang", "calc", "--json", "calc/language.yaml"))


class Fuzzing(FolderTest):
    def test_the_reference_agrees_with_itself(self):
        self.assertRegex(self.fuzz(*self.calculator()).out, "coverage is not measured(?s:.*)100.0% agree")

    def test_two_faults_give_two_findings_within_the_grammar_whatever_the_jobs(self):
        for jobs in "1", "3":
            self.assertEqual(self.fuzz("--jobs", jobs, *self.calculator("carry zero"), status=1).codes, ["add 7 0\n", "mul 1 0\n"])

    def test_only_the_listed_tokens_ever_run(self):
        self.define(reference=["cat"], grammar=None, tokens=["ab", "<c>"])
        spy = self.script("spy", f'sed "s/ab//g; s/<c>//g" "$1" >>"{self.folder}/strays"; sed "s/ab<c><c>/?/" "$1"')
        self.assertEqual(self.fuzz("--", spy, status=1).codes, ["ab<c><c>"])
        self.assertEqual((self.folder / "strays").read_text(), "")

    def test_programs_grow_past_errors_that_random_tokens_would_run_into(self):
        counter = 'if grep -q "[b-h]" "$1"; then exit 1; fi; wc -c <"$1"'
        self.define(reference=[self.script("counter", counter)], grammar=None, tokens=list("aaaaabcdefgh"))
        found = self.fuzz("--fail-fast", "--", self.script("short", counter + " | sed s/^1[3-9]/0/"), runs=3000, status=1)
        self.assertEqual(found.codes, ["a" * 13])

    def test_an_input_rule_feeds_standard_input(self):
        self.define(reference=["sh", "-c", "cat"], grammar={"program": ["p"], "input": ["<a..f>", "<input><input>"]})
        found = self.fuzz("--fail-fast", "--", "sh", "-c", "tr e E", status=1).findings
        self.assertEqual([(each["code"], each["stdin"]) for each in found], [("p", "e")])

    def test_every_short_program(self):
        self.define(reference=["cat"], grammar=None, tokens=["a", "b"])
        self.assertIn("15 programs: 100.0% agree", self.fuzz("--exhaustive", "3", "--", "cat").out)

    def test_a_fault_on_the_empty_program_alone_is_a_finding(self):
        self.define(reference=["cat"], grammar={"program": ["", "x", "y"]})
        self.assertEqual(self.fuzz("--", self.script("picky", 'test -s "$1" && cat "$1"'), status=1).codes, [""])

    def test_the_target_is_not_blamed_when_the_reference_hangs_crashes_or_varies(self):
        moody = self.script("moody", 'case $(cat "$1") in hang) exec sleep 100;; crash) kill -SEGV $$;; vary) echo $$;; esac')
        self.define(reference=[moody], timeout=1, grammar={"program": ["fine", "hang", "crash", "vary"]})
        self.assertIn('reference\'s own result varies on "vary"', self.fuzz("--", "true", runs=30).out)
        self.write("vary.calc", "vary")
        self.assertIn("varies", self.refusal("promote", "vary.calc", "--lang", "calc"))

    def test_a_reference_that_always_varies_passes_no_target(self):
        self.define(reference=["sh", "-c", "echo $$"])
        self.assertIn("no steady result", self.fuzz("--", "true", runs=5, status=2).err)

    def test_an_unusual_exit_status_is_an_error_or_is_explained(self):
        for status, outcome, text in (255, 1, "finished instead of error"), (101, 0, 'no result for "bad": exit status 101; .*`error_statuses`'):
            self.define(reference=[self.script("strict", f'! grep -q bad "$1" || exit {status}')], grammar={"program": ["good", "bad"]})
            self.assertRegex(self.fuzz("--", "true", runs=20, status=outcome).out, text)

    def test_habits_are_found_with_no_case_and_hide_no_fault(self):
        self.assertIn("on standard input", self.fuzz("--", self.script("piped", f'exec awk -f "{self.folder}/calc/calc.awk"')).out)
        self.define(reference=["cat"], grammar={"program": ["<a..c>"]})
        self.assertEqual(self.fuzz("--", self.script("b", 'cat "$1"; ! grep -q b "$1" || echo'), status=1).codes, ["b"])

    def test_a_user_s_file_is_reduced_within_the_grammar(self):
        self.define(reference=["cat"], grammar={"program": ["say <0..99>;", "<program><program>"], "input": "x"})
        self.write("big.calc", "say 1;say 57;\n")
        self.rescheck("reduce", "big.calc", "--lang", "calc", "--", "sed", "s/5/6/")
        self.assertIn("code: 'say 5;'", (self.folder / "big.reduced.yaml").read_text())

    def test_an_adapter_can_be_the_reference_and_show_its_stack(self):
        adapter = [sys.executable, self.write("calc/adapter.py", ADAPTER)]
        self.define(reference=adapter, adapter=True, grammar=None, tokens=["a", "b", "!"])
        self.add_cases({"code": "ab", "stack": "[a b]"}, {"code": "!", "error": "bang"}, {"code": "a!", "error": "other"})
        self.assertEqual(self.run_cases("--lang", "calc", status=1).verdicts, ["pass", "pass", "fail"])
        self.assertIn("100.0% agree", self.fuzz("--adapter", "--", *adapter, "blind").out)
        found = self.fuzz("--adapter", "--", *adapter, "faulty", status=1).findings
        self.assertEqual([(each["code"], each["stack"]) for each in found], [("b", "[b]")])

    def test_from_a_program_to_a_regression_case_inside_the_folder(self):
        inside = {"cwd": self.folder / "calc"}
        faulty = ("--", "awk", "-v", "faults=zero", "-f", "calc.awk")
        self.write("calc/big.calc", "add 1 2\nsub mul add 3 4 0 5\n9\n")
        self.rescheck("reduce", "big.calc", "--lang", ".", *faulty, **inside)
        self.assertEqual(self.rescheck("promote", "big.reduced.yaml", "--lang", ".", "--name", "zero", **inside).out,
                         "Wrote regressions/zero.yaml\n")
        self.assertIn("duplicate", self.refusal("promote", "big.reduced.yaml", "--lang", ".", **inside))
        done = self.run_cases("--lang", "calc", *self.calculator("zero"), status=1)
        self.assertEqual([(each["id"], each["code"]) for each in done.report["cases"]], [("regressions/zero", "mul 1 0\n")])
        self.write("calc/rules.yaml", "format: 1\nlanguage: calc\n")
        self.rescheck("lint", "--lang", "calc")

    def test_a_signal_leaves_none_of_the_reference_s_files(self):
        self.define(reference=[self.script("slow", f': >"{self.folder}/started"; exec sleep 100')])
        with subprocess.Popen([RESCHECK, "fuzz", "--lang", "calc", "--", "true"], cwd=self.folder, env=self.env) as process:
            wait_until((self.folder / "started").exists)
            process.terminate()
            self.assertEqual(process.wait(PATIENCE), -signal.SIGTERM)
        self.assertEqual(list(self.tmp.iterdir()), [])


class Mistakes(FolderTest):
    def test_a_bad_definition_is_refused_with_its_place(self):
        for keys, complaint in [({"grammar": {"program": ["<program>1"]}}, "`program` never ends"),
                                ({"grammar": {"program": ["<nmber>"], "number": "1"}}, "did you mean `number`"),
                                ({"grammar": {"start": ["1"]}}, "needs a rule named `program`"),
                                ({"grammar": {"program": [["1"]]}}, "list of texts"),
                                ({"grammar": ["1"]}, "must be a map"),
                                ({"tokens": ["1"]}, "remove one of them"),
                                ({"grammar": None, "tokens": []}, "at least one"),
                                ({"grammar": None, "tokens": ["1", ""]}, "is empty"),
                                ({"reference": "awk -f calc.awk"}, "list of words"),
                                ({"reference": None}, "needs the key `reference`"),
                                ({"extension": "/../x"}, "like `.dc`"),
                                ({"name": "../x"}, "like `dc`"),
                                ({"gramar": {}}, "did you mean `grammar`"),
                                ({"format": 2}, "upgrade rescheck")]:
            self.define(**keys)
            for command in ("lint",), ("fuzz", "--", "true"):
                with self.subTest(keys=keys, command=command):
                    self.assertRegex(self.refusal(command[0], "--lang", "calc", *command[1:]), rf"calc/language.yaml:\d+: .*{complaint}")

    def test_a_reference_that_runs_nothing_is_not_the_target_s_fault(self):
        self.write("one.calc", "1")
        for reference, complaint in (["no-such-program"], "reference of calc: .*no-such-program"), (["awk", "-f", "misspelt"], "finishes no program"):
            self.define(reference=reference)
            for command in ("fuzz", *self.calculator()), ("reduce", "one.calc", *self.calculator()), ("promote", "one.calc"), ("lint",):
                self.assertRegex(self.refusal(command[0], "--lang", "calc", *command[1:]), complaint)

    def test_what_is_missing_is_named(self):
        cases = self.add_cases({"code": "1", "stdout": "1\n"})
        self.assertRegex(self.refusal("run", cases), "(?s)unknown language `calc`.*--lang PATH")
        self.assertIn("--lang", self.refusal("run", "calc/language.yaml"))
        self.assertIn("is no folder", self.refusal("run", "--lang", "./absent"))
        self.assertIn("tmp/language.yaml", self.refusal("run", "--lang", "./tmp"))
        self.assertIn("give a command", self.refusal("fuzz", "--lang", "calc"))
        self.assertIn("has no site", self.refusal("site", "--lang", "calc", "--out", "site"))
        self.define(grammar=None)
        self.assertIn("add `tokens` or a `grammar`", self.refusal("fuzz", "--lang", "calc", *self.calculator()))


class Dc(FolderTest):
    """GNU dc against BusyBox dc, with no case to start from."""

    def test_the_example_s_cases_are_right_and_its_reference_agrees_with_itself(self):
        self.rescheck("lint", "--lang", DC)
        self.fuzz("--", "dc", language=DC)

    def test_the_example_s_grammar_finds_both_known_differences(self):
        self.write("dc/language.yaml", (DC / "language.yaml").read_text())
        self.check_both_are_found(runs=2000)

    def test_so_does_a_list_of_tokens(self):
        self.write("dc/language.yaml", "format: 1\nname: dc\nextension: .dc\nreference: [dc, '{file}']\n"
                                       "tokens: ['1 ', '7 ', F, '3k ', '+', '/', v, p]\n")
        self.check_both_are_found(runs=2000)

    def check_both_are_found(self, runs):
        found = self.fuzz("--", "busybox", "dc", language="dc", runs=runs, status=1).findings
        short = "|".join(each["code"] for each in found if each["note"].startswith("result") and len(each["code"]) <= 8)
        self.assertRegex(short, "[A-F][0-9A-F]|[0-9][A-F]")
        self.assertIn("vp", short)
