"""The build script for ClusterFuzzLite and OSS-Fuzz, given the variables that they give it."""

import os
import unittest
import zipfile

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
