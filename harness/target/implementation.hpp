#pragma once

#include <cstdint>
#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "harness/habits/habit_keys.hpp"
#include "harness/suite/fairness.hpp"
#include "harness/suite/level.hpp"
#include "harness/system/process.hpp"
#include "interp/core/language.hpp"

namespace rescheck {

/// What is to be checked, and how to run it. A manifest or the command line fills it in.
struct Implementation {
  enum class Kind { engines, command, adapter, function };

  Kind kind = Kind::engines;
  std::string name;
  /// Null when it is left to the cases.
  const Language* language = nullptr;
  /// For `Kind::engines`: one of ours, or empty for all of them.
  std::string engine;
  Command command;
  /// For `Kind::function`: runs a program in this process, and shows no stack.
  std::function<Outcome(const Program&)> function;
  /// The environment variables that the command was built from, with their values.
  std::vector<std::pair<std::string, std::string>> variables;
  DeclaredHabits declared_habits;
  /// Filled in once the target has been tried.
  Habits habits;
  Level level = Level::may;
  /// The optional features that it lacks.
  std::vector<std::string> without;
  /// A file, or empty.
  std::string known_failures;
  Seconds timeout = kDefaultTimeout;
  std::uint64_t memory_bytes = 1024 * kMebibyte;
};

}  // namespace rescheck
