#pragma once

#include <functional>
#include <map>
#include <string>

#include "harness/run/confirmation.hpp"
#include "harness/run/error_check.hpp"
#include "harness/suite/selection.hpp"

namespace rescheck {

/// All that runs programs of one language on the implementation, and remembers what they showed.
struct Rig {
  Rig(const Implementation& implementation, const RuleBook& rules) : runner(implementation, rules) {}

  CaseRunner runner;
  OperatorCheck operators{runner};
  ErrorCheck cases{runner, operators};
};

using Rigs = std::map<const Language*, Rig>;

struct SuiteRunOptions {
  Selection selection = {};
  std::size_t jobs = 1;
  /// Whether the first new failure ends the run. The cases after it count as skipped, however far other jobs had got.
  bool fail_fast = false;
  /// Whether a case is a known failure, which is not worth confirming.
  std::function<bool(const std::string& id)> is_known_failure;
  /// The command line that runs one case again.
  std::function<std::string(const Case&)> rerun_command;
  /// Told how far the run has got, by one thread at a time.
  std::function<void(const std::string&)> on_progress;
};

/// One run of some cases on an implementation. Its result holds what has been found so far, whatever is thrown.
class SuiteRun {
 public:
  /// Chooses the cases. The suite and the implementation must outlive it. Throws `UserError`.
  SuiteRun(const Suite& suite, const Implementation& implementation, SuiteRunOptions options);

  /// Gets to know the target. Throws `UserError`, also when it can run nothing, and `Interrupted`.
  void start();
  /// Runs the cases, and then the failures again, alone. Throws `UserError` and `Interrupted`.
  void run();
  /// Throws `UserError` if a command that got the simplest programs wrong has answered every case in the same way.
  void require_signs_of_life() const;

  [[nodiscard]] Result& result() { return result_; }
  [[nodiscard]] Rigs& rigs() { return rigs_; }
  [[nodiscard]] const Steadiness& steadiness() const { return steadiness_; }
  /// How many jobs the target has been seen to bear.
  [[nodiscard]] std::size_t safe_jobs() const;

 private:
  [[nodiscard]] bool is_new_failure(const CaseResult& each) const;
  /// Those not yet run, up to any failure that ends the run.
  std::vector<CaseResult*> pending_cases();
  void run_cases(const std::vector<CaseResult*>& cases, std::size_t jobs);
  void confirm(std::vector<CaseResult*> cases, std::size_t jobs);
  CaseResult run_case(std::size_t position);

  const Suite& suite_;
  const Implementation& implementation_;
  const SuiteRunOptions options_;
  Result result_;
  Rigs rigs_;
  Steadiness steadiness_;
  std::size_t cases_run_ = 0;
};

}  // namespace rescheck
