"""The manifests for the authors' interpreters, none of which is shipped. res.js's adapter has tests of its own."""

import json
import re
import unittest

import jsonschema
import yaml

from support import LANGUAGES, ROOT, ProgramTest

MANIFESTS = sorted(ROOT.glob("harness/adapters/*/manifest.yaml"))
RUFUNGE = str(ROOT / "harness/adapters/rufunge/manifest.yaml")

# Ours, with two habits of the author's: it needs a file in its working folder, and it traces to standard error.
RUFUNGE_STAND_IN = """
test -f examples/hello_world.rf || exit 1
echo 'a trace' >&2
exec rufunge "$1"
"""


class Manifests(ProgramTest):
    def test_each_language_has_a_valid_one(self):
        validator = jsonschema.Draft7Validator(json.loads((ROOT / "spec/schemas/manifest.schema.json").read_text()))
        manifests = [yaml.safe_load(path.read_text()) for path in MANIFESTS]
        self.assertEqual([error.message for each in manifests for error in validator.iter_errors(each)], [])
        self.assertCountEqual([each["language"] for each in manifests], LANGUAGES)

    def test_each_asks_for_the_variable_that_the_docs_name(self):
        page = (ROOT / "docs/originals.md").read_text()
        documented = re.findall(r"^export (\w+)=.*\n.* --impl (\S+)", page, re.M)
        self.assertCountEqual([ROOT / path for _, path in documented], MANIFESTS)
        for variable, path in documented:
            with self.subTest(path):
                self.env.pop(variable, None)
                self.assertIn(f"{variable}=PATH", self.refusal("run", "--impl", str(ROOT / path)))

    def test_rufunge_runs_in_the_folder_of_the_user_s_copy(self):
        self.script("their copy/bin/a", RUFUNGE_STAND_IN)
        self.write("their copy/examples/hello_world.rf", "@")
        self.env["RUFUNGE_DIR"] = "their copy"
        cases = self.cases({"code": "12+.@", "stdout": "3"}, {"code": "12+.@", "stdout": "4"}, language="rufunge")
        self.assertEqual(self.run_cases("--impl", RUFUNGE, "--timeout", "60", cases, status=1).verdicts, ["pass", "fail"])


if __name__ == "__main__":
    unittest.main()
