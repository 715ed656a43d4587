#pragma once

#include <functional>
#include <string>
#include <vector>

#include "harness/report/case_set.hpp"
#include "harness/report/result.hpp"

namespace rescheck {

/// How the cases that rely on a rule fared. Its *own* cases are those that also cite it.
struct RuleRecord {
  struct Group {
    explicit Group(std::size_t size) : failures(size), passes(size) {}

    CaseSet failures;
    CaseSet passes;
  };

  explicit RuleRecord(std::size_t size)
      : all(size), failures(size), failures_within_level(size), own(size), other(size) {}

  std::string id;
  CaseSet all;
  CaseSet failures;
  /// Those that need no rule of a weaker level than this one's.
  CaseSet failures_within_level;
  Group own;
  Group other;
  /// The failures whose reduced programs rely on it.
  std::vector<std::size_t> reduced;
  bool is_cited = false;
  bool has_own_failure = false;
  /// Whether some case first went wrong at its operator.
  bool is_where_a_failure_starts = false;
  /// How many reductions were made to test it, and lost it.
  int refutations = 0;

  [[nodiscard]] bool can_be_blamed() const { return has_own_failure || !is_cited; }

  /// The share of its cases that fail, drawn toward none when there are few.
  [[nodiscard]] double share_failing(const CaseSet& left_out) const;
  [[nodiscard]] double own_share_failing(const CaseSet& left_out) const;
  [[nodiscard]] double suspicion(const CaseSet& left_out) const {
    return (share_failing(left_out) + own_share_failing(left_out)) / 2;
  }
};

using LevelOf = std::function<Level(const std::string& rule)>;

struct RuleRecords {
  /// The rules that some failure relies on, those that fail most surely first.
  std::vector<RuleRecord> rules;
  /// For each case, itself, or a reduced case whose program it contains. It then adds nothing, and is in no record.
  std::vector<std::size_t> representative;
};

/// A case that has been reduced counts with the rules that were left.
RuleRecords record_rules(const std::vector<const CaseResult*>& cases, const LevelOf& level_of);

}  // namespace rescheck
