#pragma once

#include <cstdint>

#include "interp/core/language.hpp"

namespace rescheck {

/// What the reference interpreter does with a program, and which rules that takes.
struct ReferenceRun {
  /// A few seconds' worth. Counting steps rather than time keeps every verdict repeatable.
  static constexpr std::uint64_t kDefaultSteps = 20'000'000;

  /// With `wants_stack`, the record includes the rules for writing the final stack down.
  ReferenceRun(const Language& language, const Program& program, bool wants_stack, std::uint64_t steps = kDefaultSteps);

  RunRecord record;
  Outcome outcome;
};

}  // namespace rescheck
