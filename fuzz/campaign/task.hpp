#pragma once

#include <optional>
#include <set>
#include <vector>

#include "fuzz/campaign/batch.hpp"
#include "fuzz/campaign/campaign.hpp"

namespace rescheck::fuzz {

/// What came of running some programs, as far as the first difference.
struct TaskResult {
  std::vector<Specimen> agreed;
  std::uint64_t not_comparable = 0;
  /// Differences that were taken for faults already found.
  std::uint64_t known_differences = 0;
  LeftOut left_out;
  std::optional<std::pair<Batch, Comparison>> differed;
  /// False if a difference or the clock stopped it.
  bool is_complete = false;
};

struct TaskContext {
  const RuleFilter& allows;
  /// Whether the programs are joined into one.
  bool is_batched;
  /// Programs that have differed before, which are passed over.
  const std::set<std::string>& investigated;
  std::function<bool(const Finding&)> is_likely_known;
  /// Called after each run of the target, with any difference. The task stops when it gives false.
  std::function<bool(const Finding*)> on_run;
};

/// Draws programs and runs them. The result holds what has been found so far, whatever is thrown.
void perform_task(const std::vector<Draw>& draws, Examiner& examiner, const TaskContext& context, TaskResult& result);

}  // namespace rescheck::fuzz
