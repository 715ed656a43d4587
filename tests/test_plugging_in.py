"""Manifests and adapters."""

import json
import re

from support import RES, ROOT, ProgramTest

# This adapter runs a program as Python before it replies, if it starts with this. As Res, that is an error at once.
SCRIPT = "Q=0\n"
SCRIPTED_ADAPTER = """import json, os, sys, time
log = open("log", "a", buffering=1)
log.write(sys.stdin.readline())
print(json.dumps({"protocol": 1}), flush=True)
for line in sys.stdin:
    log.write(line)
    request = json.loads(line)
    reply = {"id": request["id"], "status": "finished", "stack": "[]"}
    if request["code"].startswith("Q=0"):
        exec(request["code"])
    print(json.dumps(reply), flush=True)
"""


class Manifests(ProgramTest):
    def manifest(self, **keys):
        return self.write("impl/mine.yaml", json.dumps({"format": 1, "name": "mine", **keys}))

    def test_paths_are_relative_to_the_manifest_and_flags_override_it(self):
        self.script("impl/bin/run", 'test -e marker && res "$1"')
        self.write("impl/work/marker", "")
        self.write("impl/known.txt", "c2\n")
        manifest = self.manifest(command=["bin/run", "{file}"], directory="work", level="must", without=["input"],
                                 known_failures="known.txt")
        file = self.cases({"code": "1", "stack": "[1]"}, {"code": "1p"}, {"code": "", "features": ["input"]},
                          {"code": "2p", "level": "should"})
        done = self.run_cases(file, "--impl", manifest)
        self.assertEqual(done.verdicts, ["pass", "known-failure", "skip"])
        self.assertEqual(done.report["runs"][0]["implementation"], "mine")
        done = self.run_cases(file, "--impl", manifest, "--level", "should", status=1)
        rerun = self.execute("sh", "-c", re.search(r"rerun +(.*)", done.out)[1], status=1)
        self.assertTrue(rerun.out.endswith("\n0 passed, 1 failed, 0 skipped\n"), rerun.out)

    def test_the_program_can_come_on_standard_input(self):
        manifest = self.manifest(command=[RES, "/dev/stdin"], program_on_stdin=True)
        file = self.cases({"code": "1p2", "stdout": "1", "stack": "[2]"}, {"code": "gP", "stdin": "a", "stdout": "a"})
        self.assertEqual(self.run_cases(file, "--impl", manifest).verdicts, ["pass", "skip"])

    def test_a_flag_can_be_spelt_as_yaml_allows(self):
        for spelling, verdict in (("True", "fail"), ("FALSE", "pass")):
            manifest = self.write("mine.yaml", f"format: 1\nname: mine\ncommand: [res]\nnewline_after_print: {spelling}")
            done = self.run_cases(self.cases({"code": "1p", "stdout": "1"}), "--impl", manifest, status=int(verdict == "fail"))
            self.assertEqual(done.verdicts, [verdict])

    def test_a_newline_after_each_print_is_expected_exactly_there(self):
        target = self.faulty_res("'p'¹&: 'P'²&: {¹n²}'p&O {²n²}'P&O")
        file = self.cases({"code": '1p"a\nb"PzP2', "stdout": "1a\nb", "stack": "[2]"},
                          {"code": "1p+", "stdout": "1", "error": "stack-underflow"}, {"code": "nP", "stdout": ""})
        done = self.run_cases(file, "--impl", self.manifest(command=[target], newline_after_print=True), status=1)
        self.assertEqual(done.verdicts, ["pass", "pass", "fail"])
        done = self.run_cases(file, "--impl", self.manifest(command=[RES], newline_after_print=True), status=1)
        self.assertEqual(done.verdicts, ["fail"] * 3)

    def test_one_newline_at_exit_is_forgiven(self):
        manifest = self.manifest(command=["sh", "-c", 'res "$0" && echo'], newline_at_exit=True)
        file = self.cases({"code": "nP2", "stdout": "\n", "stack": "[2]"}, {"code": "nP", "stdout": "\n"}, {"code": "nP"})
        self.assertEqual(self.run_cases(file, "--impl", manifest, status=1).verdicts, ["pass", "pass", "fail"])

    def test_mistakes_get_their_place_and_cure(self):
        for keys, cause in (({}, "needs the key `command`"), ({"command": "res {file}"}, "a list of words"),
                            ({"command": ["res"], "levle": "must"}, "did you mean `level`"),
                            ({"command": ["res"], "directory": "absent"}, "is not a folder"),
                            ({"command": ["res"], "timeout": 0}, "above 0"), ({"format": 2}, "newer"),
                            ({"command": ["res"], "adapter": "maybe"}, "true or false"),
                            ({"command": ["res", "{path:UNSET_HERE}"]}, "UNSET_HERE=PATH")):
            self.assertRegex(self.refusal("run", "--impl", self.manifest(**keys)), r"mine.yaml:1: .*" + re.escape(cause))


class Adapters(ProgramTest):
    def run_scripted(self, *cases, level="should", status=1):
        adapter = self.python_script("adapter", SCRIPTED_ADAPTER)
        return self.run_cases(self.cases(*({**case, "code": SCRIPT + case["code"]} for case in cases)), "--jobs", "1", "--timeout", "2", "--level", level, "--adapter", "--",
                              adapter, status=status)

    def test_the_example_works(self):
        done = self.run_cases("--filter", "programs/*", "--filter", "errors/*", "--adapter", "--",
                              ROOT / "harness/adapters/example.py")
        self.assertEqual(set(done.verdicts), {"pass"})

    def test_one_process_serves_all_and_never_sees_what_is_expected(self):
        self.run_scripted(*[{"id": f"secret-{n}", "code": "pass", "stdout": "secret", "stack": "[secret]"} for n in range(3)])
        log = (self.folder / "log").read_text()
        self.assertEqual(log.count("protocol"), 1)
        self.assertNotIn("secret", log)

    def test_each_misdeed_is_explained_and_blamed_on_its_case_alone(self):
        misdeeds = [
            ("os._exit(9)", "crash", "ended with exit status 9"),
            ("time.sleep(600)", "timeout", "still running"),
            ("print('garbage')", "crash", '"garbage" breaks the protocol: it is not a JSON object'),
            ("print('{\"id\":', end='', flush=True); os._exit(0)", "crash", "but no line feed"),
            ("print('{\"id\":', end='', flush=True); time.sleep(600)", "timeout", "but no line feed"),
            ("reply['id'] += 1", "crash", "wrong id"),
            ("del reply['stack']", "crash", "`stack` is missing"),
            ("while True: print('x' * 99999, end='')", "limit", "output cap"),
            ("reply.update(status='crash', message='oops')", "crash", "oops"),
        ]
        cases = [{"code": code, "stack": "[]"} for misdeed, _, _ in misdeeds for code in (misdeed, "pass")]
        done = self.run_scripted(*cases)
        self.assertEqual(done.verdicts, [each for _, verdict, _ in misdeeds for each in (verdict, "pass")])
        for (_, _, reason), case in zip(misdeeds, done.report["cases"][::2]):
            self.assertIn(reason, case["reason"])

    def test_the_kind_of_an_error_is_judged_at_may_only(self):
        case = {"code": "reply.update(status='error', error='mine')", "error": "bad-path"}
        self.assertEqual(self.run_scripted(case, status=0).verdicts, ["pass"])
        self.assertEqual(self.run_scripted(case, level="may").verdicts, ["fail"])

    def test_an_adapter_without_a_stack_is_probed(self):
        adapter = self.script("adapter", """res --adapter | sed -u 's/"stack":true/"stack":false/; s/,"stack":".*"//'""")
        file = self.cases({"code": "1", "stack": "[1]"}, {"code": "1", "stack": "[2]"})
        self.assertEqual(self.run_cases(file, "--adapter", "--", adapter, status=1).verdicts, ["pass", "fail"])

    def test_a_broken_adapter_judges_nothing(self):
        hello = "read -r line; echo '{\"protocol\":1}'; read -r line; "
        for body, cause in (("echo oops >&2; exit 1", "oops"), ("echo Welcome; cat", "Welcome"),
                            ("echo '{\"protocol\":2}'; cat", "speaks protocol 2"), (hello + "exit 3", "smoke check"),
                            ("echo '{\"protocol\":1,\"language\":\"c\"}'; cat", "language is not res"),
                            (hello + "echo '{\"id\":1}'; cat", "`status` must be")):
            message = self.refusal("run", "--adapter", "--", self.script("adapter", body))
            self.assertIn("the adapter is broken", message)
            self.assertIn(cause, message)
