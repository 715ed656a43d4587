"""How the scripts get what is missing, with stand-ins for the package managers."""

import shutil

from support import ROOT, ProgramTest


class Setup(ProgramTest):
    def require(self, needs, debian, status):
        self.script("fake/apt-get", 'echo "apt-get $*"; test "$1" = update || test "$FAIL" != yes')
        self.script("fake/sudo", 'exec "$@"')
        script = f'source "$1"; is_debian() {{ {debian}; }}; require {needs}'
        environment = {**self.env, "PATH": f"{self.folder}/fake:{self.env['PATH']}"}
        done = self.execute("bash", "-euc", script, "conform", ROOT / "tools/setup.sh", env=environment, status=status)
        self.assertEqual(done.out, "")
        return done.err

    def test_nothing_happens_when_all_is_there(self):
        self.assertEqual(self.require("'bash bash' 'libfmt-dev <fmt/format.h>'", "false", 0), "")

    def test_debian_installs_only_what_is_missing(self):
        shown = self.require("'bash bash' 'absent-tool absent-tool' 'absent-dev <absent.h>'", "true", 0)
        self.assertRegex(shown, r"apt-get update.*\napt-get install .*-recommends absent-tool absent-dev\n")

    def test_a_failed_install_is_exit_2(self):
        self.env["FAIL"] = "yes"
        self.assertIn("could not install absent-tool", self.require("'absent-tool absent-tool'", "true", 2))

    def test_other_systems_are_told_what_is_missing(self):
        shown = self.require("'absent-tool absent-tool' 'absent-dev <absent.h>'", "false", 2)
        self.assertIn("absent-tool absent-dev", shown)
        self.assertNotIn("apt-get", shown)


class Newest(ProgramTest):
    def complaint(self, *arguments):
        return self.execute(ROOT / "tools/test-newest", *arguments, status=2).err

    def test_it_asks_for_micromamba(self):
        for name in ("bash", "dirname", "readlink"):
            (self.folder / name).symlink_to(shutil.which(name))
        self.env["PATH"] = str(self.folder)
        self.assertIn("micromamba is not on the PATH", self.complaint("gcc"))
        self.assertIn("name gcc or clang", self.complaint("msvc"))

    def test_it_takes_no_channel_but_conda_forge_and_stops_when_that_fails(self):
        self.script("fake/micromamba", 'echo "micromamba $*"; exit 1')
        for name in ("apt-get", "sudo"):
            self.script(f"fake/{name}", "exit 0")
        self.env["PATH"] = f"{self.folder}/fake:{self.env['PATH']}"
        self.assertRegex(self.complaint("clang"), r"--override-channels --channel conda-forge [\w -]+\n.*could not install")
