#pragma once

#include <string>
#include <vector>

#include "harness/run/case_runner.hpp"
#include "harness/system/memo.hpp"

namespace rescheck {

/// Finds out whether a target has an operator at all, by the language's examples. For any number of threads.
class OperatorCheck {
 public:
  struct Failure {
    Program program;
    CaseResult result;
  };

  explicit OperatorCheck(CaseRunner& runner) : runner_(runner) {}

  /// Empty if the target runs the operator when its operands are good, rightly or not. Otherwise, each example that
  /// shows it to fail or to be ignored.
  const std::vector<Failure>& failures_of(const std::string& name);

  /// No other thread may be using it.
  void forget() {
    failures_.clear();
    rejects_undefined_.clear();
  }

 private:
  std::vector<Failure> try_examples(const OperatorExamples& examples);
  bool is_ignored(std::string_view name, const Case& example);
  bool rejects_undefined_names();

  CaseRunner& runner_;
  Memo<std::vector<Failure>> failures_;
  Memo<bool> rejects_undefined_;
};

/// Null when the language has no such operator.
const OperatorExamples* find_operator(const Language& language, std::string_view name);

/// Whether the target got to the end of a program, whatever it printed.
bool has_finished(const CaseResult& result);

}  // namespace rescheck
