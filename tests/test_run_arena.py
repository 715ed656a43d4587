"""The allocator of the Res fuzz targets must hide no fault that the address sanitizer's own would show."""

import os
import unittest

from support import ROOT, ProgramTest

PROGRAM = r"""
#include <sanitizer/asan_interface.h>

#include <cassert>
#include <cstring>
#include <new>
#include <string_view>
#include <vector>

#include "fuzz/targets/run_arena.hpp"

using namespace rescheck::fuzz;

char* make(std::size_t size) { return static_cast<char*>(operator new(size)); }

// What the sanitizer's own allocator leaves between two blocks, at the least.
std::size_t gap_for(std::size_t size) {
  return size <= 48 ? 16 : size <= 96 ? 32 : size <= 448 ? 64 : size <= 3968 ? 128 : size <= 16128 ? 256 : 512;
}

bool is_poisoned(char* first, std::size_t count) {
  while (count > 0 && __asan_address_is_poisoned(first + count - 1)) --count;
  return count == 0;
}

// Blocks of many sizes, in enough runs that the arena starts over many times.
void check_every_byte() {
  std::vector<std::pair<char*, std::size_t>> blocks(50);
  for (std::size_t run = 0, seed = 1; run < 300; ++run) {
    const RunArena arena;
    for (auto& [block, size] : blocks) {
      seed = seed * 48271 % 2147483647;
      size = 1 + seed / 16 % (std::size_t{1} << seed % 15);
      block = make(size);
      assert(!RunArena::is_clear());
    }
    for (auto [block, size] : blocks) {
      assert(!__asan_region_is_poisoned(block, size));
      assert(is_poisoned(block - gap_for(size), gap_for(size)) && is_poisoned(block + size, gap_for(size)));
      operator delete(block);
    }
    for (auto [block, size] : blocks) assert(is_poisoned(block, size));
    assert(RunArena::is_clear());
  }
}

int commit(std::string_view fault) {
  static char* const kept = make(8);
  *kept = 1;
  char* block = make(fault == "large" ? 100'000 : 21);
  if (fault == "leak") return 0;
  if (fault == "over") block[21] = 1;
  if (fault == "under") block[-1] = 1;
  if (fault == "memset") std::memset(block, 0, 16 + fault.size());
  if (fault == "large") block[100'000] = 1;
  if (fault == "inner") operator delete(block + 16);
  if (fault == "array") operator delete[](block);
  operator delete(block);
  if (fault == "twice") operator delete(block);
  // More than the arena holds.
  for (int count = 0; count < (fault == "stale" ? 20'000 : 1); ++count) operator delete(make(1000));
  char* next = make(21);
  if (fault == "freed" || fault == "stale") *next = *block;
  operator delete(next);
  return 0;
}

int main(int, char** words) {
  run_with_leak_check([] { return commit("none"); });
  check_every_byte();
  for (int round = 0; round < 3; ++round) run_with_leak_check([&] { return commit(words[1]); });
}
"""

REPORTS = {"over": "heap-buffer-overflow", "under": "heap-buffer-overflow", "memset": "heap-buffer-overflow",
           "large": "heap-buffer-overflow", "freed": "heap-use-after-free", "stale": "heap-use-after-free",
           "twice": "double or bad free", "inner": "double or bad free", "array": "attempting free",
           "leak": "detected memory leaks"}


@unittest.skipUnless(os.environ.get("RESCHECK_CLANG"), "it needs clang; name one in RESCHECK_CLANG")
class RunArena(ProgramTest):
    def test_each_fault_is_reported(self):
        compiler = [os.environ["RESCHECK_CLANG"], "-std=c++20", f"-I{ROOT}"]
        self.execute(*compiler, "-O2", "-fno-builtin", "-c", ROOT / "fuzz/targets/run_arena.cpp", "-o", "arena.o")
        self.execute(*compiler, "-fsanitize=address", self.write("faults.cpp", PROGRAM), "arena.o", "-o", "faults")
        env = {**self.env, "ASAN_OPTIONS": "handle_abort=1:symbolize=0"}
        self.execute(self.folder / "faults", "none", env=env)
        for fault, report in REPORTS.items():
            with self.subTest(fault):
                self.assertIn(report, self.execute(self.folder / "faults", fault, status=1, env=env).err)
