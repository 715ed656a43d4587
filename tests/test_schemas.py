"""The published JSON Schemas accept what the loader accepts, and refuse what it refuses."""

import json
import re
import subprocess

import jsonschema
import yaml

from support import LANGUAGES, RESCHECK, ROOT, ProgramTest

CASE_FILE, MANIFEST, LANGUAGE = (json.loads((ROOT / f"spec/schemas/{name}.schema.json").read_text())
                                 for name in ("case-file", "manifest", "language"))
ABSENT = object()
VALUES = [ABSENT, None, 0, 1, 2, -1.5, True, "", " padded", "must", "ulang", "type-error", [], ["res"], [[]], {}, {"a/b": "x"},
          {"../a": "x"}, {"/a": "x"}, {"a": 1}]


def with_value(mapping, key, value):
    return {name: each for name, each in {**mapping, key: value}.items() if each is not ABSENT}


def case_file(case, **more):
    return {"format": 1, "language": "res", "cases": [case], **more}


class Schemas(ProgramTest):
    def complaint(self, document, *arguments):
        self.write("file.yaml", json.dumps(document))
        done = subprocess.run([RESCHECK, *arguments], cwd=self.folder, env=self.env, capture_output=True, text=True)
        return done.stderr if "file.yaml:" in done.stderr else ""

    def case_complaint(self, document):
        return self.complaint(document, "rules", "file.yaml")

    def manifest_complaint(self, document):
        return self.complaint(document, "run", "--impl", "file.yaml", "absent")

    def check_agreement(self, schema, complain, document):
        with self.subTest(document):
            complaint = complain(document)
            # Only the loader knows which language folders there are.
            if "unknown language" in complaint:
                return
            self.assertEqual(jsonschema.Draft7Validator(schema).is_valid(document), not complaint, complaint)

    def test_the_keys_and_names_are_the_loader_s(self):
        def offered(complaint):
            return set(re.search(r"one of:? (.*)", complaint)[1].replace("`", "").split(", "))
        case, odd = {"id": "a", "code": ""}, "q" * 40
        self.assertEqual(offered(self.case_complaint(case_file(case, **{odd: 1}))), set(CASE_FILE["properties"]))
        self.assertEqual(offered(self.case_complaint(case_file({**case, odd: 1}))), set(CASE_FILE["definitions"]["case"]["properties"]))
        self.assertEqual(offered(self.manifest_complaint({"format": 1, odd: 1})), set(MANIFEST["properties"]))
        for schema in (CASE_FILE, MANIFEST):
            self.assertCountEqual(schema["properties"]["language"]["examples"], LANGUAGES)
        kinds = {each["if"]["properties"]["language"]["const"]: each["then"]["properties"]["cases"]["items"]["properties"]["error"]["enum"]
                 for each in CASE_FILE["allOf"]}
        for language in LANGUAGES:
            self.assertEqual(offered(self.case_complaint(case_file({**case, "error": odd}, language=language))), set(kinds[language]))

    def test_they_agree_on_each_value_of_each_key_of_a_case_file(self):
        case = {"id": "a", "code": "1"}
        for value in VALUES:
            for key in CASE_FILE["properties"]:
                self.check_agreement(CASE_FILE, self.case_complaint, with_value(case_file(case), key, value))
            for key in CASE_FILE["definitions"]["case"]["properties"]:
                self.check_agreement(CASE_FILE, self.case_complaint, case_file(with_value(case, key, value)))
        self.check_agreement(CASE_FILE, self.case_complaint, case_file({**case, "stack": "[]", "error": "type-error"}))

    def test_they_agree_on_each_value_of_each_key_of_a_manifest(self):
        manifest = {"format": 1, "name": "mine", "command": ["res"]}
        for value in VALUES:
            # Only the loader can know whether a folder exists.
            (self.folder / (value if isinstance(value, str) else json.dumps(value, default=str)).replace("/", "")).mkdir(exist_ok=True)
            for key in MANIFEST["properties"]:
                self.check_agreement(MANIFEST, self.manifest_complaint, with_value(manifest, key, value))
        self.check_agreement(MANIFEST, self.manifest_complaint, {**manifest, "adapter": True, "program_on_stdin": True})

    def test_a_language_s_keys_are_the_loader_s_and_the_example_is_valid(self):
        self.write("own/language.yaml", json.dumps({"format": 1, "q" * 40: 1}))
        self.assertCountEqual(self.refusal("lint", "--lang", "own").split("one of: ")[1].strip().split(", "), LANGUAGE["properties"])
        resolver = jsonschema.RefResolver((ROOT / "spec/schemas/language.schema.json").as_uri(), LANGUAGE)
        validator = jsonschema.Draft7Validator(LANGUAGE, resolver=resolver)
        example = yaml.safe_load((ROOT / "docs/examples/dc/language.yaml").read_text())
        validator.validate(example)
        for mistake in {"tokens": ["1"]}, {"reference": "dc"}, {"timeout": 0}, {"grammar": {"program": [[]]}}:
            self.assertFalse(validator.is_valid({**example, **mistake}), mistake)

    def test_our_own_files_are_valid(self):
        class Loader(yaml.CSafeLoader):
            pass
        Loader.add_constructor("tag:yaml.org,2002:binary", Loader.construct_scalar)
        files = [(CASE_FILE, path) for path in ROOT.glob("spec/**/*.yaml") if path.name != "rules.yaml"]
        for schema, path in [*files, (MANIFEST, ROOT / "harness/adapters/res-js/manifest.yaml")]:
            with self.subTest(path):
                self.assertEqual([each.message for each in jsonschema.Draft7Validator(schema).iter_errors(yaml.load(path.read_text(), Loader))], [])
