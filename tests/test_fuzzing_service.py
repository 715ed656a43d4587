"""The build script for ClusterFuzzLite and OSS-Fuzz, given the variables that they give it."""

import os
import unittest
import zipfile

import yaml

from support import ROOT, ProgramTest


@unittest.skipUnless(os.environ.get("RESCHECK_CLANG"), "it needs clang; name one in RESCHECK_CLANG")
class BuildScript(ProgramTest):
    def test_it_builds_a_target_that_runs_from_its_own_folder(self):
        work = self.folder.parent
        variables = {"CXX": os.environ["RESCHECK_CLANG"], "CXXFLAGS": "-O0 -fsanitize=fuzzer-no-link -stdlib=libc++",
                     "LIB_FUZZING_ENGINE": "-fsanitize=fuzzer", "OUT": str(work / "out"), "WORK": str(work / "work"),
                     "TMPDIR": str(work)}
        self.execute(ROOT / ".clusterfuzzlite/build.sh", "res-raw", cwd=ROOT, env={**self.env, **variables})
        out = (work / "out").rename(work / "moved")
        zipfile.ZipFile(out / "res-raw_seed_corpus.zip").extractall(self.folder / "seeds")
        self.assertCountEqual(os.listdir(self.folder / "seeds"), os.listdir(ROOT / "corpus/res-raw"))
        self.assertIn(f"{out}/lib/libfmt", self.execute("ldd", out / "res-raw").out)
        log = self.execute(out / "res-raw", "-seed=1", "-runs=300", f"-dict={out}/res-raw.dict").err
        self.assertRegex(log, r"DONE +cov: \d{3,}")
        # Cut short, this program would finish. Whole, it never does, and so cannot be compared.
        log = self.execute(out / "res-raw", self.write("long", " " * 600 + "!E")).err
        self.assertIn("100.0% not comparable", log)

    def test_the_heap_reuses_no_memory_under_the_address_sanitizer_whoever_asks_for_it(self):
        source = self.write("check.cpp", '#include "interp/core/sanitizers.hpp"\nstatic_assert(RESCHECK_ADDRESS_SANITIZER == WANTED);')
        for compiler in (os.environ["RESCHECK_CLANG"], "g++"):
            for flags in (["-DWANTED=0"], ["-DWANTED=1", "-fsanitize=address"]):
                self.execute(compiler, "-std=c++20", "-fsyntax-only", f"-I{ROOT}", *flags, source)


class Workflow(unittest.TestCase):
    def test_the_actions_can_read_which_system_the_targets_are_built_on(self):
        steps = yaml.safe_load((ROOT / ".github/workflows/fuzz.yml").read_text())["jobs"]["fuzz"]["steps"]
        self.assertRegex(steps[0]["uses"], "^actions/checkout@")
        system = yaml.safe_load((ROOT / ".clusterfuzzlite/project.yaml").read_text())["base_os_version"]
        self.assertIn(f"base-builder:{system}\n", (ROOT / ".clusterfuzzlite/Dockerfile").read_text())
