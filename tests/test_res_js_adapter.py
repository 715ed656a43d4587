"""The adapter for res.js, which is not shipped. A stand-in with the same driving interface takes its place."""

import base64
import json
import unittest

from support import ROOT, ProgramTest

MANIFEST = str(ROOT / "harness/adapters/res-js/manifest.yaml")
ADAPTER = str(ROOT / "harness/adapters/res-js/adapter.js")

# Digits and `p` are as in Res, and each capital letter is one way to misbehave.
STAND_IN = r"""'use strict';
let nsDefault = {content: {}};
let ResLogger = class {
  constructor(print, complain) { Object.assign(this, {print, complain}); }
};
let ResContext = class {
  constructor(code, namespace, logger) {
    Object.assign(this, {code, namespace, logger, at: 0, stackStack: [[]], errored: false});
  }
  step() {
    const [stack] = this.stackStack;
    const names = this.namespace.content;
    const name = this.code[this.at++];
    const actions = {
      p: () => this.logger.print(stack.pop().content),
      C: () => { throw new TypeError('a bug'); },
      D: () => { names.Q = {content: 7}; },
      G: () => stack.push({content: 1}),
      H: () => stack.push({content: '\ud83d'}),
      L: () => { this.at = 0; },
      N: () => { names[this.count = (this.count ?? 0) + 1] = {content: 1}; },
      O: () => this.logger.print('many words '.repeat(100)),
      U: () => stack.push(undefined),
      W: () => stack.push({content: [stack.at(-1), stack.pop()]}),
    };
    if (name === undefined) return true;
    if (/\d/.test(name)) stack.push({content: name});
    else if (name in actions) actions[name]();
    else if (name in names) stack.push(names[name]);
    else {
      this.logger.complain(`no such name: ${name}`, this);
      this.errored = true;
    }
    return this.errored;
  }
  displayStack() { return `[${this.stackStack[0].map((item) => item.content).join(' ')}]`; }
};
// The file ends in a comment, with no line feed."""

HEALTHY = {"code": "1p23", "stdout": "1", "stack": "[2 3]"}


class ResJsAdapter(ProgramTest):
    def setUp(self):
        super().setUp()
        self.env["RES_JS"] = self.write("res.js", STAND_IN)

    def check(self, *cases, status=1):
        return self.run_cases("--impl", MANIFEST, "--jobs", "1", "--timeout", "60", self.cases(*cases), status=status)

    def failure(self, code, verdict, **expected):
        """What the program actually did. The program after it must be unharmed."""
        done = self.check({"code": code, **(expected or {"stack": "[]"})}, HEALTHY)
        self.assertEqual(done.verdicts, [verdict, "pass"])
        return done.report["cases"][0]["actual"]

    def refused(self):
        return self.refusal("run", "--impl", MANIFEST, self.cases(HEALTHY))

    def test_output_and_stack_are_judged(self):
        done = self.check(HEALTHY, {**HEALTHY, "stdout": "2"}, {**HEALTHY, "stack": "[3 2]"})
        self.assertEqual(done.verdicts, ["pass", "fail", "fail"])

    def test_clean_error_keeps_output_and_message(self):
        self.check({"code": "1pQ", "stdout": "1", "error": "undefined-name"}, status=0)
        self.assertEqual(self.failure("Q", "fail")["message"], "no such name: Q")

    def test_throw_is_no_clean_error(self):
        actual = self.failure("1pC", "crash", stdout="1", error="type-error")
        self.assertEqual((actual["stdout"], actual["message"]), ("1", "res.js threw TypeError: a bug"))

    def test_endless_loop(self):
        self.assertIn("still running after 1000000 steps", self.failure("L", "limit")["message"])

    def test_slow_growth_ends_sooner_than_a_bare_loop(self):
        self.assertIn("on large data", self.failure("GL", "limit")["message"])

    def test_endless_output(self):
        self.assertIn("printed more than", self.failure("OL", "limit")["message"])

    def test_growth_in_the_namespace_or_inside_a_list(self):
        for code in "NL", "G" + "W" * 60:
            with self.subTest(code=code):
                self.assertIn("grew past", self.failure(code, "limit")["message"])

    def test_nothing_leaks_between_programs(self):
        self.check({"code": "DQ", "stack": "[7]"}, {"code": "Q", "error": "undefined-name"}, HEALTHY, status=0)

    def test_undefined_fails_even_when_the_stack_is_not_judged(self):
        self.assertIn("res.js threw", self.failure("1pU", "crash", stdout="1")["message"])

    def test_lone_surrogate_does_not_pass_for_the_replacement_character(self):
        self.failure("Hp", "fail", stdout="\ufffd")
        self.failure("H", "fail", stack="[\ufffd]")

    def test_replies_are_well_formed_around_lone_surrogates(self):
        requests = "".join(json.dumps({"id": 1, "code": code}) + "\n" for code in ("1pHp", "\U0001f600"))
        done = self.execute("node", ADAPTER, "res.js", stdin=requests.encode())
        printed, complained = map(json.loads, done.out.splitlines())
        self.assertEqual(base64.b64decode(printed["stdout_base64"]), "1\ud83d".encode(errors="surrogatepass"))
        self.assertEqual(complained["message"], "no such name: \ufffd")

    def test_path_is_relative_to_the_user(self):
        self.env["RES_JS"] = "res.js"
        self.check(HEALTHY, status=0)

    def test_path_unset(self):
        del self.env["RES_JS"]
        self.assertIn("RES_JS=PATH", self.refused())

    def test_path_missing(self):
        self.env["RES_JS"] = "absent.js"
        self.assertIn("absent.js, which does not exist", self.refused())

    def test_not_res_js(self):
        for text in "", "<!DOCTYPE html>", "let other = 1;", STAND_IN.replace("step()", "walk()"):
            with self.subTest(text=text[:20]):
                self.write("res.js", text)
                self.assertIn("is not res.js", self.refused())
                done = self.execute("node", ADAPTER, "res.js", stdin=b'{"protocol":1}\n', status=2)
                self.assertEqual(done.out, "")


if __name__ == "__main__":
    unittest.main()
