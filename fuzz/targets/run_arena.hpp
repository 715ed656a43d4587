#pragma once

namespace rescheck::fuzz {

/// While one lives, this thread's `new` takes small blocks from an arena, at a fraction of the cost of the address
/// sanitizer's own allocator. The sanitizer watches them all the same: each block lies between poisoned gaps, is
/// poisoned when it is freed, and is not reused within the run. Only the record of where it was allocated is lost.
class RunArena {
 public:
  RunArena();
  ~RunArena();
  RunArena(const RunArena&) = delete;
  RunArena& operator=(const RunArena&) = delete;

  /// Whether every block of this run has been freed. The leak sanitizer cannot see those that have not.
  [[nodiscard]] static bool is_clear();
};

/// Calls `run` within an arena. If it leaves memory behind, it is called again without, for the leak sanitizer to
/// judge.
template <class Run>
auto run_with_leak_check(const Run& run) {
  {
    const RunArena arena;
    if (const auto result = run(); RunArena::is_clear()) return result;
  }
  return run();
}

}  // namespace rescheck::fuzz
