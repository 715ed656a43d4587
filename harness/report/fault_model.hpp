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

/// `fine` also sets apart groups of failures that only might have a cause of their own, and so are worth a test.
enum class Grouping { likeliest, fine };

/// Finds the fewest rules that explain the verdicts of some cases of one language, which must all have been judged.
///
/// A case can fail only if it relies on a broken rule, and each broken rule fails some share of the cases that rely on
/// it. A set of rules is scored by the likelihood of the verdicts under that model, less a price for each rule, and
/// the best set is found by local search. A case that has been reduced counts with the rules that were left.
std::vector<Suspect> find_suspects(const std::vector<const CaseResult*>& cases, const LevelOf& level_of,
                                   Grouping grouping);

}  // namespace rescheck
