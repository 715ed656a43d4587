"""The installed tree, the packages, and other CMake projects that use us."""

import os
import re
import shutil
import unittest

from support import BIN, LANGUAGES, ROOT, SANITIZED, ProgramTest

# Its interpreter has the name of one of our programs.
CONSUMER = """
cmake_minimum_required(VERSION 3.25)
project(consumer CXX)
enable_testing()
%s
add_executable(res main.cpp)
target_link_libraries(res PRIVATE rescheck::interp)
rescheck_add_test(NAME right LEVEL must OPTIONS --filter programs/hello* COMMAND res {file})
rescheck_add_test(NAME wrong LANGUAGE ulang WITHOUT input OPTIONS --fail-fast COMMAND res)
"""
EMBEDDING = """
#include <iostream>
#include <interp/core/source.hpp>
#include <interp/languages.hpp>
int main(int, char** argv) {
  const auto outcome = rescheck::language_named("res").engine("fast").run({.code = rescheck::read_file(argv[1])});
  std::cout << outcome.output;
  return outcome.status == rescheck::Status::finished ? 0 : 1;
}
"""


@unittest.skipIf(SANITIZED, "what is installed is the ordinary build")
class Install(ProgramTest):
    def setUp(self):
        super().setUp()
        # CMake cannot take a quote in a path, so its work goes beside the awkward folder.
        self.env["TMPDIR"] = str(self.folder.parent)

    def install_and_move(self):
        self.execute("cmake", "--install", BIN.parent, "--prefix", self.folder / "first")
        return (self.folder / "first").rename(self.folder / "moved")

    def check_tree(self, prefix):
        self.assertEqual([path for path in prefix.rglob("*") if path.is_symlink()], [])
        for language in LANGUAGES:
            done = self.execute(prefix / "bin/rescheck", "run", "--lang", language, "--shard", "1/40", "--json", "result.json", "--",
                                prefix / "bin" / language)
            self.assertIn(" 0 failed", done.out)
            self.assertNotIn(str(ROOT), (self.folder / "result.json").read_text())
        for path in ("adapters/res-js/adapter.js", "spec/schemas/manifest.schema.json"):
            self.assertTrue((prefix / "share/rescheck" / path).is_file())

    def check_consumer(self, how, *options):
        project = self.folder.parent / "consumer"
        self.write(project / "CMakeLists.txt", CONSUMER % how)
        self.write(project / "main.cpp", EMBEDDING)
        self.execute("cmake", "-S", project, "-B", project / "build", "-G", "Ninja", *options)
        self.execute("cmake", "--build", project / "build", "--parallel", "2")
        results = self.execute("ctest", "--test-dir", project / "build", status=8).out
        self.assertEqual(re.findall(r"Test +#\d: (\w+) \.+[ *]+(\w+)", results), [("right", "Passed"), ("wrong", "Failed")])

    def test_the_tree_works_after_it_is_moved(self):
        self.check_tree(self.install_and_move())

    def test_each_program_has_a_man_page_and_a_version_and_an_example(self):
        prefix = self.install_and_move()
        for name in ("rescheck", *LANGUAGES):
            page = self.execute("groff", "-man", "-Tascii", "-P-cbou", "-ww", prefix / f"share/man/man1/{name}.1")
            self.assertEqual(page.err, "")
            self.assertIn("--max-memory", page.out)
            self.assertIn((ROOT / "spec/VERSION").read_text().strip(), self.execute(name, "--version").out)
            self.assertIn("Example:", self.execute(name, "--help").out)
        for command in ("run", "report", "fuzz", "reduce", "promote", "generate", "lint", "rules"):
            self.assertIn(f"Example:\n  rescheck {command}", self.rescheck(command, "--help").out)

    def test_bash_completes_commands_flags_and_choices(self):
        folder = self.install_and_move() / "share/bash-completion/completions"
        script = 'source "$0/$1"; COMP_WORDS=("$@"); COMP_CWORD=$(($# - 1)); "_complete_$1" "$1" "${@: -1}" "${@: -2:1}"; echo "${COMPREPLY[*]}"'
        for line, expected in (("rescheck re", "report reduce"), ("rescheck run --sh", "--shard"), ("rescheck fuzz --level m", "must may"),
                               ("rescheck run --lang r", "res rufunge"), ("rescheck run --json ", ""), ("rescheck run -- --sh", ""),
                               ("res --engine f", "fast"), ("ulang --tr", "--trace"), ("res ", "")):
            self.assertEqual(self.execute("bash", "-c", script, folder, *line.split(" ")).out.strip(), expected, line)

    def package(self, generator, pattern):
        packages = self.folder.parent / "packages"
        self.execute("cpack", "--config", BIN.parent / "CPackConfig.cmake", "-G", generator, "-B", packages)
        [package] = packages.glob(pattern)
        return package

    @unittest.skipIf(os.environ.get("RESCHECK_FOREIGN_LIBRARIES"), "a .deb can depend only on Debian's libraries")
    def test_the_deb_holds_a_working_tree(self):
        deb = self.package("DEB", "*.deb")
        depends = self.execute("dpkg-deb", "--field", deb, "Depends").out
        for library in ("libfmt", "libyaml-cpp", "libpugixml", "libedit", "libgmp"):
            self.assertIn(library, depends)
        self.assertNotRegex(depends, "clang|gtest|-dev")
        self.execute("dpkg-deb", "--extract", deb, "deb")
        self.check_tree(self.folder / "deb/usr")

    def test_the_tarball_holds_a_working_tree(self):
        shutil.unpack_archive(self.package("TGZ", "*.tar.gz"), self.folder / "tar")
        self.check_tree(*(self.folder / "tar").iterdir())

    def test_find_package(self):
        prefix = self.install_and_move().rename(self.folder.parent / "prefix")
        self.check_consumer("find_package(rescheck 0.1 REQUIRED COMPONENTS interp)", f"-DCMAKE_PREFIX_PATH={prefix}")

    def test_fetch_content(self):
        origin = shutil.copytree(ROOT, self.folder.parent / "origin", ignore=shutil.ignore_patterns("build", ".git", "corpus"))
        for command in ("init -b main", "add .", "-c user.name=test -c user.email=test commit -m all"):
            self.execute("git", *command.split(), cwd=origin)
        self.check_consumer(f'include(FetchContent)\nFetchContent_Declare(rescheck GIT_REPOSITORY "{origin.as_uri()}" GIT_TAG main)\n'
                            "FetchContent_MakeAvailable(rescheck)", "-DCMAKE_DISABLE_FIND_PACKAGE_GTest=ON")
