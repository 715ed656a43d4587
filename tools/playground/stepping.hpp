#pragma once

// The playground keeps no machine between requests. To show a step it runs the program again up to there, so stepping
// back is the same as stepping forwards.

#include <chrono>
#include <deque>

#include "interp/core/language.hpp"

namespace rescheck::playground {

/// Small enough for a browser tab, and for the 64-bit reference to manage whatever this 32-bit one does.
inline constexpr Limits kLimits = {.memory_bytes = 96 * kMebibyte, .output_bytes = 4 * kMebibyte};

/// Where to pause: at this step, and then after so much more time.
struct Destination {
  std::uint64_t step = 0;
  std::chrono::duration<double> overtime = {};
};

struct Step {
  /// Counted from 1.
  std::uint64_t number;
  Origin origin;
  std::string text;
  /// The default entry that ran, if any.
  std::string_view entry;
  /// The rule of the operator that ran comes first.
  std::vector<std::string_view> rules;
};

struct Snapshot {
  static constexpr std::size_t kMaxSteps = 8;

  /// If not, the outcome has only the output so far.
  bool has_ended = false;
  Outcome outcome;
  /// The last few, the latest first. A step that fails counts as one.
  std::deque<Step> steps;
  MachineView view;
};

Snapshot run_to(const Language& language, const Program& program, const Destination& destination);

}  // namespace rescheck::playground
