#pragma once

#include <string>
#include <vector>

#include "harness/report/rule_records.hpp"

namespace rescheck {

/// A rule that is taken to be broken, and the failures that this explains.
struct Suspect {
  /// Empty for the failures that rely on no rule at all.
  std::string rule;
  std::vector<const CaseResult*> failures;
  /// False when the rule only marks the failures out, since all of its own cases pass.
  bool can_be_blamed = true;
};

/// Finds the rules that best explain the verdicts of some cases of one language, which must all have been judged.
///
/// A program can fail only if it relies on a broken rule, so the answer is a hitting set: it has a rule of each failing
/// case, and of each failing program that was made from one. Of such sets, the best makes the verdicts likeliest, when
/// each broken rule fails some share of the cases that rely on it. It is found by local search.
std::vector<Suspect> find_suspects(const std::vector<const CaseResult*>& cases, const LevelOf& level_of);

}  // namespace rescheck
