#pragma once

#include <map>

#include "harness/diagnose/experiments.hpp"
#include "harness/suite/suite.hpp"

namespace rescheck {

/// Runs cases again, rewritten to do without the suspected rules that they use in passing. One that still fails has
/// another cause. A failing form becomes the case's reduction, and a passing one is added to the further cases.
class Retests {
 public:
  Retests(Result& result, const Suite& suite, Experiments& experiments, std::size_t jobs)
      : result_(result), suite_(suite), experiments_(experiments), jobs_(jobs) {}

  /// Retests those of the result's failures that have a new suspect to avoid. False if there are none.
  bool retest_failures(std::vector<CaseResult*> failures, const RuleSet& suspects);

  /// Where a fault breaks the probes, most cases say nothing about their rules until they are made to print. They keep
  /// their verdicts, and count as further cases. False if there are none, or this has been done.
  bool retest_unchecked_stacks(const RuleSet& suspects);

  /// Whether a failure passed once it was rewritten.
  [[nodiscard]] bool has_passed(const CaseResult& failure) const { return passed_.contains(&failure); }

 private:
  [[nodiscard]] bool has_new_suspect(const CaseResult& failure, const RuleSet& suspects);
  /// Null for a case that cannot be rewritten, or is not worth running then.
  std::vector<const CaseResult*> run_rewritten(const std::vector<CaseResult*>& cases, const RuleSet& suspects);
  void add_further_case(const CaseResult& original, const CaseResult& rewritten);

  Result& result_;
  const Suite& suite_;
  Experiments& experiments_;
  const std::size_t jobs_;
  std::set<const CaseResult*> passed_;
  /// The rules that each failure has been rewritten to avoid.
  std::map<const CaseResult*, RuleSet> avoided_;
  std::size_t failures_retested_ = 0;
  bool has_retested_unchecked_stacks_ = false;
};

}  // namespace rescheck
