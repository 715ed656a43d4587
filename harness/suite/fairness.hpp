#pragma once

// A program is fair if a *plain* interpreter finishes it well within the time-out. A plain interpreter copies its lists
// where ours share them, and is a thousand times slower than our reference. Work is counted rather than timed, so that
// what is fair does not depend on the machine.

#include <algorithm>
#include <cstdint>

#include "harness/system/process.hpp"
#include "interp/core/outcome.hpp"
#include "interp/core/run_record.hpp"

namespace rescheck {

/// What the suites' cases must be fair under.
inline constexpr Seconds kDefaultTimeout(10);

/// A run's work, in steps. Copying or printing ten items counts as one.
inline std::uint64_t plain_work(const RunRecord& record, const Outcome& outcome) {
  constexpr std::uint64_t kItemsPerStep = 10;
  return record.steps + (record.copied + outcome.output.size() + outcome.stack.value_or("").size()) / kItemsPerStep;
}

/// The most work that is fair under a time-out.
constexpr std::uint64_t fair_work(Seconds timeout) {
  constexpr double kPlainStepsPerSecond = 15'000;
  constexpr double kMargin = 3;
  // Beyond this, the record has stopped counting.
  constexpr double kMostWork = 200'000;
  return static_cast<std::uint64_t>(std::min(timeout.count() * kPlainStepsPerSecond / kMargin, kMostWork));
}

}  // namespace rescheck
