"""How tools/mutate derives faults from source text."""

import subprocess
import sys
import unittest

from support import ROOT

sys.path.insert(0, str(ROOT / "tools/mutation"))
mutants_of = __import__("mutants").mutants_of

SOURCE = """
// a < b
int lesser(Machine& m, int a, int b) {
  m.rely_if(a == 3, "x < y");
  m.count(a);
  if (a < b) return a - b;
  return 0;
}
"""


class Mutants(unittest.TestCase):
    def test_each_kind_of_fault_is_made_and_only_in_code_that_matters(self):
        changed = [(set(each.apply(SOURCE).splitlines()) - set(SOURCE.splitlines())).pop().strip() for each in mutants_of("f.cpp", SOURCE)]
        self.assertCountEqual(changed, [";", "if (false) return a - b;", "if (a <= b) return a - b;", "if (a >= b) return a - b;",
                                        "if (a < b) return a + b;", "if (a < b) return b - a;", "return 1;"])

    def test_an_id_outlasts_a_change_to_another_line(self):
        ids = [{each.id for each in mutants_of("f.cpp", text)} for text in (SOURCE, "\n\n" + SOURCE.replace("return 0", "return a"))]
        self.assertEqual(len(ids[0] & ids[1]), 6)

    def test_every_reason_for_a_survivor_names_a_mutant_of_the_code_as_it_is(self):
        files = sorted(ROOT.glob("tools/mutation/survivors/*.txt"))
        self.assertTrue(files)
        for file in files:
            language, check = file.stem.split("-")
            with self.subTest(file.name):
                listed = subprocess.run([sys.executable, "-B", ROOT / "tools/mutation/main.py", check, "--lang", language, "--list"],
                                        capture_output=True, text=True)
                self.assertEqual((listed.returncode, listed.stderr), (0, ""))
