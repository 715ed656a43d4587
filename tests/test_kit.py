"""The libFuzzer kit, from the installed package: tests/kit is a user's project, with faults to plant."""

import shutil
import unittest

import yaml

from support import BIN, ROOT, SANITIZED, ProgramTest

RUNS = "-runs=200000"


@unittest.skipIf(SANITIZED, "what is installed is the ordinary build")
class Kit(ProgramTest):
    def configure(self, language, compiler, status=0):
        # CMake cannot take a quote in a path, so its work goes beside the awkward folder.
        work = self.folder.parent
        self.execute("cmake", "--install", BIN.parent, "--prefix", work / "first")
        prefix = (work / "first").rename(work / "prefix")
        return self.execute("cmake", "-S", ROOT / "tests/kit", "-B", work / "build", "-G", "Ninja", f"-DLANGUAGE={language}",
                            f"-DCMAKE_{language}_COMPILER={compiler}", f"-DCMAKE_PREFIX_PATH={prefix}",
                            status=status, env={**self.env, "TMPDIR": str(work)})

    def build(self, language, compiler, *names):
        self.configure(language, compiler)
        work = self.folder.parent
        self.execute("ninja", "-C", work / "build", *names, env={**self.env, "TMPDIR": str(work)})
        # A target needs nothing of ours beside it.
        shutil.rmtree(work / "prefix")
        return [work / "build" / name for name in names]

    def find_and_reduce(self, target, status):
        log = self.execute(target, "-seed=1", RUNS, f"-artifact_prefix={target.name}-", status=status).err
        [artifact] = self.folder.glob(f"{target.name}-crash-*")
        self.execute(target, artifact, status=status)
        command = log.split("To reduce what it finds: ")[1].splitlines()[0]
        self.execute("sh", "-c", command.replace("ARTIFACT", artifact.name))
        case = yaml.safe_load(artifact.with_suffix(".reduced.yaml").read_text())["cases"][0]
        return log, artifact, case

    def test_both_planted_faults_are_found_in_c_and_become_cases(self):
        right, overflowing, wrong = self.build("C", "clang", "NO_FAULT", "MEMORY_ERROR", "WRONG_RESULT")
        self.assertRegex(self.execute(right, "-seed=1", "-runs=5000").err, r"programs: [2-9]\d\.\d% agree, 0.0% differ")

        log, _, case = self.find_and_reduce(overflowing, 1)
        self.assertRegex(log, "(?s)heap-buffer-overflow.*concatenate")
        self.assertIn("$+", case["code"])

        log, artifact, case = self.find_and_reduce(wrong, 77)
        self.assertIn("difference (result)", log)
        self.assertIn("*", case["code"])
        self.assertLess(len(case["code"]), artifact.stat().st_size)
        shutil.copytree(ROOT / "spec/res", self.folder / "spec/res")
        self.rescheck("promote", artifact, "--spec", "spec", "--name", "mine")
        self.run_cases("spec/res/regressions/mine.yaml", "--adapter", "--", right, "--adapter")
        self.run_cases("spec/res/regressions/mine.yaml", "--adapter", "--", wrong, "--adapter", status=1)

    def test_it_serves_cpp_and_takes_options(self):
        [target] = self.build("CXX", "clang++", "NO_FAULT")
        beyond_must = self.write("fraction", "12/p")
        self.execute(target, beyond_must)
        self.assertIn("difference", self.execute(target, "--level=should", beyond_must, status=77).err)
        for option, complaint in (("--levle=may", "--level="), ("--without=inptu", "input"), ("--lang=ulang", "none of the simplest")):
            self.assertIn(complaint, self.execute(target, option, status=2).err)

    def test_it_asks_for_clang(self):
        self.assertIn("needs clang", " ".join(self.configure("C", "gcc", status=1).err.split()))
