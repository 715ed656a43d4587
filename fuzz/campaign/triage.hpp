#pragma once

#include <string>

#include "fuzz/reduce/finding.hpp"
#include "harness/run/suite_runner.hpp"

namespace rescheck::fuzz {

/// Names the cause of each finding with the method of `rescheck run`: the finding is a failing case, the programs that
/// agreed are passing ones, and the suite's cases are run as far as they tell the suspects apart.
class Triage {
 public:
  /// The suite is the shipped one of the rig's language. The rig must outlive this.
  Triage(Rig& rig, Suite suite);

  void add_agreement(const Specimen& specimen);

  /// The rule that is broken, or empty if the program relies on none. If a deadline passes, the evidence so far
  /// decides.
  std::string attribute(const Finding& finding, std::size_t jobs);

  /// The rules that have been named so far.
  [[nodiscard]] const BrokenRules& broken_rules() const { return broken_; }

 private:
  [[nodiscard]] CaseResult result_for(const Specimen& specimen, std::string id, Verdict verdict) const;
  void test_suspects(std::size_t jobs);

  Rig& rig_;
  /// With the current finding at its end.
  Suite suite_;
  /// Its one case is the current finding.
  Result result_;
  std::size_t agreements_ = 0;
  BrokenRules broken_;
};

}  // namespace rescheck::fuzz
