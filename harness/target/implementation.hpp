#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "harness/suite/level.hpp"
#include "harness/system/process.hpp"
#include "interp/core/language.hpp"

namespace rescheck {

/// Ways in which an interpreter's command line differs from ours without its language differing.
struct Habits {
  bool program_on_stdin = false;
  bool newline_after_print = false;
  bool newline_at_exit = false;
};

/// What is to be checked, and how to run it. A manifest or the command line fills it in.
struct Implementation {
  enum class Kind { engines, command, adapter };

  Kind kind = Kind::engines;
  std::string name;
  /// Null when it is left to the cases.
  const Language* language = nullptr;
  /// For `Kind::engines`: one of ours, or empty for all of them.
  std::string engine;
  Command command;
  /// The environment variables that the command was built from, with their values.
  std::vector<std::pair<std::string, std::string>> variables;
  Habits habits;
  Level level = Level::may;
  /// The optional features that it lacks.
  std::vector<std::string> without;
  /// A file, or empty.
  std::string known_failures;
  Seconds timeout = Seconds(10);
  std::uint64_t memory_bytes = 1024 * kMebibyte;
};

}  // namespace rescheck
