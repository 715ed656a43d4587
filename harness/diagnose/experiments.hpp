#pragma once

#include "harness/diagnose/rewriting.hpp"
#include "harness/run/case_runner.hpp"
#include "harness/system/memo.hpp"

namespace rescheck {

/// Runs the programs that a diagnosis makes up, each of them once, for any number of threads.
class Experiments {
 public:
  Experiments(CaseRunner& runner, std::vector<std::string> missing_operators)
      : runner_(runner), missing_operators_(std::move(missing_operators)) {}

  /// A program that needs a missing operator says nothing about any rule, so it counts as skipped.
  const CaseResult& run(const Specimen& specimen);

  [[nodiscard]] bool needs_missing_operator(const CaseResult& result) const;
  [[nodiscard]] const RuleBook& rules() const { return runner_.rules(); }
  [[nodiscard]] const Implementation& implementation() const { return runner_.implementation(); }

 private:
  CaseRunner& runner_;
  const std::vector<std::string> missing_operators_;
  Memo<CaseResult> results_;
};

}  // namespace rescheck
