#pragma once

#include <optional>

#include "harness/run/operator_check.hpp"

namespace rescheck {

/// A target can fail for any reason, so an expected error counts only with evidence that the reason was the right one.
/// For any number of threads.
class ErrorCheck {
 public:
  /// Both must outlive it.
  ErrorCheck(CaseRunner& runner, OperatorCheck& operators) : runner_(runner), operators_(operators) {}

  /// Runs a case. An error passes only if the target also finishes the case's control, and runs with good operands
  /// each operator that the control leaves out.
  CaseResult run(const Case& each);

  /// Drops what earlier controls and examples showed, which may have been noise. No other thread may be using it.
  void forget() {
    controls_.clear();
    operators_.forget();
  }

 private:
  std::optional<CaseResult> find_counterexample(const Case& each, const CaseResult& result);

  CaseRunner& runner_;
  OperatorCheck& operators_;
  Memo<CaseResult> controls_;
};

/// The control of a program that fails: as much of it as can be kept while it finishes, and needs nothing new.
Program control_for(const Language& language, const Program& program);

}  // namespace rescheck
