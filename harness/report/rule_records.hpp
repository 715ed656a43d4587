#pragma once

#include <functional>
#include <string>
#include <vector>

#include "harness/report/case_set.hpp"
#include "harness/report/result.hpp"

namespace rescheck {

/// How the cases that rely on a rule fared. Its *own* cases are those that also cite it.
///
/// An interpreter can break a rule in one operator and keep it in the rest. So where the cases that rely on a rule in
/// one operator fail more often than the others, each such *part* of the rule has a record too.
struct RuleRecord {
  /// A sample of cases, in which no family of near-copies outweighs the rest.
  struct Sample {
    explicit Sample(std::size_t size) : failures(size), passes(size) {}

    CaseSet failures;
    CaseSet passes;
  };

  explicit RuleRecord(std::size_t size)
      : failures(size), failures_within_level(size), unreduced_failures(size), own(size), other(size) {}

  std::string id;
  /// Nothing for the whole rule.
  std::optional<std::string> operator_name;
  /// How many parts the rule has, if this is one.
  std::size_t parts = 1;
  Level level = Level::must;
  /// A failure that has been reduced or rewritten counts with the rules that were left.
  CaseSet failures;
  /// Those that need no rule of a weaker level than this one's.
  CaseSet failures_within_level;
  /// The failures that rely on it as they stand in the suite.
  CaseSet unreduced_failures;
  Sample own;
  Sample other;
  bool is_cited = false;
  bool has_own_failure = false;
  /// A failure that starts at the rule's first use.
  std::optional<std::size_t> first_wrong;
  /// Whether some reduction that was made to test it kept it, and how many lost it.
  bool is_confirmed = false;
  int refutations = 0;

  [[nodiscard]] bool can_be_blamed() const { return has_own_failure || !is_cited; }

  /// The share of its sampled cases that fail, drawn toward none when there are few.
  [[nodiscard]] double share_failing() const;
};

using LevelOf = std::function<Level(const std::string& rule)>;

/// The rules that some failure relies on, those that fail most surely first.
std::vector<RuleRecord> record_rules(const std::vector<const CaseResult*>& cases, const LevelOf& level_of);

}  // namespace rescheck
