#pragma once

#include <functional>
#include <vector>

#include "harness/report/result.hpp"

namespace rescheck {

/// What running failures again has shown about the target.
struct Steadiness {
  /// The cases that failed only beside other jobs, and how many of those had timed out.
  std::size_t passed_alone = 0;
  std::size_t timed_out_in_parallel = 0;
  /// The cases that fail each time, but with different answers.
  std::size_t varying = 0;
  /// Whether some case both passed and failed with nothing else running.
  bool is_flaky = false;

  [[nodiscard]] bool is_steady() const { return passed_alone == 0 && varying == 0 && !is_flaky; }

  /// For the user, with the cures.
  [[nodiscard]] std::vector<std::string> notes(std::size_t jobs) const;
};

/// Runs the case of a result once more, with nothing else running and nothing remembered from earlier runs.
using RunAlone = std::function<CaseResult(const CaseResult&)>;

/// Runs failures again, and corrects them in place. One that fails only beside other jobs becomes a pass, and one that
/// comes and goes is marked as flaky. Of many failures it tries a sample first, and trusts the rest if that is steady.
/// `cases_run` tells how rare the failures were.
void confirm_failures(const std::vector<CaseResult*>& failures, bool ran_in_parallel, std::size_t cases_run,
                      const RunAlone& run_alone, Steadiness& steadiness);

/// How a note on parallel runs ends.
inline constexpr std::string_view kCureForParallelTrouble =
    "Use --jobs 1, or let each run have its own files and ports: the folder of {file} is private to it.";

}  // namespace rescheck
