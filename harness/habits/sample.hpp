#pragma once

#include <optional>
#include <string>
#include <vector>

#include "harness/habits/discovery.hpp"
#include "harness/habits/printout.hpp"

namespace rescheck {

/// One of the language's examples: what it should print, and what the target made of it.
struct Sample {
  Printout printout;
  /// The operator that prints, if any does.
  std::string_view printer;
  Outcome outcome;

  /// What the target printed after the program's own output. Nothing if it got that wrong.
  [[nodiscard]] std::optional<std::string> rest(const Habits& habits) const;
};

using Samples = std::vector<Sample>;

/// Stops at the first time-out, since each costs seconds.
Samples take_samples(const Language& language, const std::vector<std::string_view>& codes, const RunProgram& run);

/// Those that the target ran to their end.
Samples finished(Samples samples);

}  // namespace rescheck
