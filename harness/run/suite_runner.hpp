#pragma once

#include <functional>
#include <string>

#include "harness/report/result.hpp"
#include "harness/suite/selection.hpp"
#include "harness/target/implementation.hpp"

namespace rescheck {

struct SuiteRunOptions {
  std::vector<std::string> filters = {};
  Shard shard = {};
  std::size_t jobs = 1;
  /// Whether a result ends the run. The cases after it count as skipped, however far other jobs had got.
  std::function<bool(const CaseResult&)> stops_at = {};
  /// The command line that runs one case again.
  std::function<std::string(const Case&)> rerun_command = {};
  /// Told of each result as it comes in, by one thread at a time, with the number of cases in the run.
  std::function<void(const CaseResult&, std::size_t total)> on_result = {};
};

/// Runs the chosen cases. The result does not depend on the number of jobs. Throws `UserError` and `Interrupted`.
Result run_suite(const Suite& suite, const Implementation& implementation, const SuiteRunOptions& options);

}  // namespace rescheck
