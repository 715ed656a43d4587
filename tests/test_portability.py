"""What is Linux's or glibc's own stays in harness/system/linux. The C library's headers say what POSIX has."""

import ctypes
import json
import os
import re
import subprocess
import unittest
from pathlib import Path

from support import BIN, POSIX_ONLY, ROOT, SANITIZED

LINUX = ROOT / "harness/system/linux"
POSIX_HEADERS = """
    assert.h ctype.h dirent.h dlfcn.h errno.h fcntl.h fenv.h float.h fnmatch.h glob.h grp.h inttypes.h langinfo.h limits.h
    locale.h math.h poll.h pthread.h pwd.h regex.h sched.h setjmp.h signal.h spawn.h stdarg.h stddef.h stdint.h stdio.h stdlib.h
    string.h strings.h sys/mman.h sys/resource.h sys/select.h sys/socket.h sys/stat.h sys/statvfs.h sys/time.h sys/times.h
    sys/types.h sys/uio.h sys/utsname.h sys/wait.h termios.h time.h unistd.h wchar.h wctype.h""".split()
LIBRARY_HEADERS = re.compile(r"(fmt|gmock|gtest|rescheck|sanitizer|yaml-cpp)/.*|(gmpxx|histedit|utf8)\.h")
# A compiler calls these by itself, where the C library has them.
COMPILERS_OWN = {"bcmp", "exp10", "sincos"}


def preprocess(*flags):
    source = "".join(f"#include <{header}>\n" for header in POSIX_HEADERS)
    return subprocess.run([os.environ.get("CC", "cc"), "-std=c11", "-E", "-P", *flags, "-"], input=source, text=True,
                          capture_output=True, check=True).stdout


def macros(feature):
    return set(re.findall(r"^#define ([A-Z_]\w+)", preprocess("-dM", feature), re.M))


def names_in_posix():
    return set(re.findall(r"\w+", preprocess("-D_XOPEN_SOURCE=700")))


def faults_in_text(text, foreign_macros):
    headers = re.findall(r"#\s*include <(.*\.h)>", text)
    code = re.sub(r"(?m)^\s*//.*", "", text)
    return {*(header for header in headers if header not in POSIX_HEADERS and not LIBRARY_HEADERS.fullmatch(header)),
            *re.findall(r'"/?(?:proc|sys)/|"/(?:proc|sys)"|"/dev/shm|__linux\w*|__GLIBC\w*|system/linux/', code),
            *foreign_macros.intersection(re.findall(r"\w+", re.sub(r'"(?:\\.|[^"\\\n])*"', "", code)))}


def foreign_calls(binary, posix):
    """What a program or an object file takes from the C library, beyond POSIX. Names with `_` first are its internals."""
    listing = subprocess.run(["nm", "--undefined-only", binary], text=True, capture_output=True, check=True).stdout
    libraries = [ctypes.CDLL("libc.so.6"), ctypes.CDLL("libm.so.6")]
    names = set(re.findall(r" U ([a-z]\w*)", listing)) - posix - COMPILERS_OWN
    return {name for name in names if any(hasattr(library, name) for library in libraries)}


def sources():
    return [path for folder in ("interp", "harness", "fuzz", "tools") for path in (ROOT / folder).rglob("*")
            if path.suffix in (".cpp", ".hpp", ".h")]


class Text(unittest.TestCase):
    @classmethod
    def setUpClass(cls):
        cls.foreign_macros = macros("-D_GNU_SOURCE") - macros("-D_XOPEN_SOURCE=700")

    def test_no_other_source_names_a_header_path_or_constant_of_linux(self):
        faults = {path: faults_in_text(path.read_text(), self.foreign_macros) for path in sources() if LINUX not in path.parents}
        self.assertGreater(len(faults), 100)
        self.assertEqual({path: found for path, found in faults.items() if found}, {})

    def test_each_kind_of_fault_is_seen(self):
        for text in ("#include <sys/epoll.h>", 'read("/proc/self/maps")', 'root / "sys/fs"', "#ifdef __linux__", "open(p, O_TMPFILE)"):
            self.assertTrue(faults_in_text(text, self.foreign_macros), text)


@unittest.skipIf(SANITIZED or POSIX_ONLY, "it reads the ordinary build, which has both folders")
class Calls(unittest.TestCase):
    def test_only_the_objects_of_the_linux_folder_call_beyond_posix(self):
        posix = names_in_posix()
        inside, outside = set(), {}
        for entry in json.loads((BIN.parent / "compile_commands.json").read_text()):
            binary = Path(entry["directory"], re.search(r" -o (\S+)", entry["command"])[1])
            # GoogleTest's headers choose for themselves what to call.
            if "_tests.dir" in str(binary):
                continue
            calls = foreign_calls(binary, posix)
            if re.search("system[_/]linux", str(binary)):
                inside |= calls
            elif calls:
                outside[binary] = calls
        self.assertEqual(outside, {})
        self.assertLessEqual({"pipe2", "prctl", "sched_getaffinity"}, inside)

    def test_the_program_that_the_posix_tests_run_holds_nothing_of_linux(self):
        program = BIN.parent / "tests/posix/bin/rescheck"
        self.assertEqual(foreign_calls(program, names_in_posix()), set())
        self.assertFalse(b"/proc" in program.read_bytes())
        self.assertTrue(b"/proc" in (BIN / "rescheck").read_bytes())
