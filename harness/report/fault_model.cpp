#include "harness/report/fault_model.hpp"

#include <algorithm>
#include <cmath>
#include <set>

namespace rescheck {
namespace {

// Prices are in the units of a negative log-likelihood. They were tuned on the faults in tests/variants.
constexpr double kRulePrice = 9;
// A broken rule nearly always fails a case of its own, and one that no other broken rule explains.
constexpr double kOwnCasesPassPrice = 70;
constexpr double kOwnFailuresExplainedPrice = 18;
// A rule that fails only beside weaker ones holds wherever it alone binds.
constexpr double kHoldsAtItsLevelPrice = 200;
// A rule is doubtful if each reduced program that relies on it could also be failing for another suspect.
constexpr double kNoWitnessPrice = 60;
constexpr double kNoOwnCasePrice = 4;
constexpr double kConfirmedDiscount = 4;
constexpr double kOutrankedPrice = 5;
// For each reduction that lost the suspected rule, while none confirms it. After two, the rule is a last resort.
constexpr double kRefutationPrice = 7;
constexpr double kLastResortPrice = 1000;

// How often a broad rule must fail to take in a narrow one's failures: if they look like its own, and in any case.
constexpr double kEnoughForLikeFailures = 0.2;
constexpr double kEnoughForAnyFailures = 0.7;
// The share of its cases that a rule must fail to take the place of several narrower ones.
constexpr double kEnoughToReplace = 0.85;

/// The negative log-likelihood of the verdicts that are still unexplained, when the share of failures is unknown but
/// has a beta distribution.
double surprise_at(const RuleRecord::Group& group, const CaseSet& explained, double alpha, double beta) {
  const auto log_beta = [](double a, double b) { return std::lgamma(a) + std::lgamma(b) - std::lgamma(a + b); };
  return log_beta(alpha, beta) -
         log_beta(alpha + group.failures.count_outside(explained), beta + group.passes.count_outside(explained));
}

class FaultModel {
 public:
  FaultModel(const std::vector<const CaseResult*>& cases, const LevelOf& level_of)
      : cases_(cases),
        records_(record_rules(cases, level_of)),
        rules_(records_.rules),
        none_(cases.size()),
        failures_(cases.size()),
        standings_(rules_.size()) {
    for (const RuleRecord& rule : rules_) failures_.add_all(rule.failures);
    if (std::ranges::any_of(cases, [](auto* each) { return each->reduction.has_value(); })) weigh_reductions(search());
  }

  [[nodiscard]] std::vector<Suspect> suspects(Grouping grouping) const {
    const Hypothesis best = grouping == Grouping::fine ? search() : merged(search());
    std::vector<Suspect> found;
    for (const std::size_t rule : best) found.push_back({rules_[rule].id, {}, rules_[rule].can_be_blamed()});
    found.push_back({"", {}, false});
    for (std::size_t index = 0; index < cases_.size(); ++index) {
      if (misbehaves(cases_[index]->verdict))
        found[place_of(records_.representative[index], best)].failures.push_back(cases_[index]);
    }
    std::erase_if(found, [](const Suspect& suspect) { return suspect.failures.empty(); });
    return found;
  }

 private:
  /// Indices of rules, in order. A case counts for the first of them that it relies on.
  using Hypothesis = std::vector<std::size_t>;
  /// How many failures are left unexplained, and the price of the rest.
  using Score = std::pair<double, double>;
  /// Whether some reduced program relies on a rule, and whether it is the most suspicious rule of one.
  enum class Standing { untested, outranked, confirmed };
  static constexpr std::size_t kNoRule = -1;

  [[nodiscard]] std::size_t place_of(std::size_t index, const Hypothesis& hypothesis) const {
    return std::ranges::find_if(hypothesis, [&](std::size_t rule) { return rules_[rule].all.has(index); }) -
           hypothesis.begin();
  }

  /// The failures that a first guess puts down to other causes are left out, since they make common rules look bad.
  void weigh_reductions(const Hypothesis& guess) {
    for (std::size_t reduced = 0; reduced < cases_.size(); ++reduced) {
      if (!cases_[reduced]->reduction || !failures_.has(reduced)) continue;
      CaseSet others = none_;
      for (std::size_t index = 0; index < cases_.size(); ++index) {
        if (failures_.has(index) && place_of(index, guess) != place_of(reduced, guess)) others.add(index);
      }
      std::size_t first = kNoRule;
      for (std::size_t rule = 0; rule < rules_.size(); ++rule) {
        if (!rules_[rule].all.has(reduced) || !rules_[rule].can_be_blamed()) continue;
        standings_[rule] = std::max(standings_[rule], Standing::outranked);
        if (first == kNoRule || rules_[rule].suspicion(others) > rules_[first].suspicion(others)) first = rule;
      }
      if (first != kNoRule) standings_[first] = Standing::confirmed;
    }
  }

  [[nodiscard]] double price_of(std::size_t index, const CaseSet& explained) const {
    const RuleRecord& rule = rules_[index];
    double price = kRulePrice + surprise_at(rule.own, explained, 1, 1.5) + surprise_at(rule.other, explained, 0.5, 0.5);
    // Of two rules that always go together, this picks the one that the failing cases are about.
    const double own_failures = rule.own.failures.count_outside(explained);
    price -= std::log1p(own_failures) / 2;
    if (!rule.is_cited) {
      price += kNoOwnCasePrice;
    } else if (own_failures == 0) {
      price += rule.can_be_blamed() ? kOwnFailuresExplainedPrice : kOwnCasesPassPrice;
    }
    if (rule.failures_within_level.count_outside(explained) == 0) price += kHoldsAtItsLevelPrice;
    if (standings_[index] == Standing::confirmed) return price - kConfirmedDiscount;
    if (standings_[index] == Standing::outranked) price += kOutrankedPrice;
    return price + (rule.refutations > 1 ? kLastResortPrice : kRefutationPrice * rule.refutations);
  }

  /// Whether the rule is the only one left in some reduced program, or the first to go wrong in one, or is in none and
  /// so has yet to be tested.
  [[nodiscard]] bool has_witness(std::size_t index, const Hypothesis& hypothesis) const {
    const auto is_alone_in = [&](std::size_t reduced) {
      return std::ranges::none_of(hypothesis,
                                  [&](std::size_t rule) { return rule != index && rules_[rule].all.has(reduced); });
    };
    const RuleRecord& rule = rules_[index];
    return rule.reduced.empty() || rule.is_where_a_failure_starts || std::ranges::any_of(rule.reduced, is_alone_in);
  }

  [[nodiscard]] Score score(const Hypothesis& hypothesis) const {
    CaseSet explained = none_;
    double price = 0;
    for (const std::size_t index : hypothesis) {
      price += price_of(index, explained);
      if (!has_witness(index, hypothesis)) price += kNoWitnessPrice;
      explained.add_all(rules_[index].all);
    }
    return {failures_.count_outside(explained), price};
  }

  static Hypothesis with(Hypothesis hypothesis, std::size_t rule) {
    if (!std::ranges::binary_search(hypothesis, rule))
      hypothesis.insert(std::ranges::upper_bound(hypothesis, rule), rule);
    return hypothesis;
  }

  static Hypothesis without(Hypothesis hypothesis, std::size_t rule) {
    std::erase(hypothesis, rule);
    return hypothesis;
  }

  /// Drops each rule that the others make needless, except `kept`.
  [[nodiscard]] Hypothesis pruned(Hypothesis hypothesis, std::size_t kept) const {
    Score best = score(hypothesis);
    for (const std::size_t rule : Hypothesis(hypothesis)) {
      if (const Score fewer = score(without(hypothesis, rule)); rule != kept && fewer < best) {
        best = fewer;
        std::erase(hypothesis, rule);
      }
    }
    return hypothesis;
  }

  /// Adds the rules, other than `barred`, that explain the remaining failures at the lowest price for each.
  [[nodiscard]] Hypothesis completed(Hypothesis hypothesis, std::size_t barred) const {
    while (true) {
      CaseSet explained = none_;
      for (const std::size_t rule : hypothesis) explained.add_all(rules_[rule].all);
      std::optional<std::pair<double, std::size_t>> best;
      for (std::size_t rule = 0; rule < rules_.size(); ++rule) {
        const double gain = rules_[rule].failures.count_outside(explained);
        if (gain == 0 || rule == barred) continue;
        const std::pair offer = {price_of(rule, explained) / gain, rule};
        best = std::min(offer, best.value_or(offer));
      }
      if (!best) return pruned(std::move(hypothesis), kNoRule);
      hypothesis = with(std::move(hypothesis), best->second);
    }
  }

  /// One move merges narrow rules into a broad one, and the other splits a broad one up.
  [[nodiscard]] Hypothesis search() const {
    Hypothesis best = completed({}, kNoRule);
    for (Hypothesis before; before != best;) {
      before = best;
      Score lowest = score(best);
      for (std::size_t rule = 0; rule < rules_.size(); ++rule) {
        const bool is_in = std::ranges::binary_search(before, rule);
        Hypothesis next = is_in ? completed(without(before, rule), rule) : pruned(with(before, rule), rule);
        if (const Score lower = score(next); lower < lowest) {
          lowest = lower;
          best = std::move(next);
        }
      }
    }
    return best;
  }

  /// How the reduced programs that count for a rule ended, and whether they should have failed.
  [[nodiscard]] std::set<std::pair<Status, bool>> ways_of_failing(std::size_t rule,
                                                                  const Hypothesis& hypothesis) const {
    std::set<std::pair<Status, bool>> ways;
    for (std::size_t index = 0; index < cases_.size(); ++index) {
      const auto& reduction = cases_[index]->reduction;
      const std::size_t place = reduction ? place_of(index, hypothesis) : hypothesis.size();
      if (place == hypothesis.size() || hypothesis[place] != rule) continue;
      // Any wrong value can make a loop endless, so that is like every way.
      const Status status = reduction->evidence.actual.status;
      if (status != Status::limit && status != Status::timeout)
        ways.emplace(status, reduction->evidence.expected.error.has_value());
    }
    return ways;
  }

  /// Whether the failures of one rule could well be more of another's.
  [[nodiscard]] bool is_part_of(std::size_t narrow, std::size_t broad, const Hypothesis& hypothesis) const {
    CaseSet elsewhere = rules_[broad].all;
    CaseSet others = none_;
    for (const std::size_t rule : hypothesis) {
      if (rule < narrow) elsewhere.add_all(rules_[rule].all);
      if (rule < broad && rule != narrow) others.add_all(rules_[rule].all);
    }
    if (narrow == broad || rules_[narrow].failures.count_outside(elsewhere) > 0 || !rules_[broad].can_be_blamed())
      return false;
    const bool are_alike =
        !rules_[narrow].is_where_a_failure_starts &&
        std::ranges::includes(ways_of_failing(broad, hypothesis), ways_of_failing(narrow, hypothesis));
    const RuleRecord& rule = rules_[broad];
    return std::max(rule.share_failing(others), rule.own_share_failing(others)) > kEnoughForAnyFailures ||
           (are_alike && rule.suspicion(others) > kEnoughForLikeFailures);
  }

  /// Cases resemble each other, so a fault may fail all of one rule's by what they happen to share.
  [[nodiscard]] Hypothesis merged(Hypothesis hypothesis) const {
    for (std::size_t broad = 0; broad < rules_.size(); ++broad) {
      if (rules_[broad].share_failing(none_) < kEnoughToReplace) break;
      const auto is_part = [&](std::size_t narrow) { return is_part_of(narrow, broad, hypothesis); };
      if (std::ranges::count_if(hypothesis, is_part) < 2) continue;
      Hypothesis others = hypothesis;
      std::erase_if(others, is_part);
      hypothesis = with(std::move(others), broad);
    }
    for (const std::size_t narrow : Hypothesis(hypothesis)) {
      const auto takes_it_in = [&](std::size_t broad) { return is_part_of(narrow, broad, hypothesis); };
      if (std::ranges::any_of(hypothesis, takes_it_in)) std::erase(hypothesis, narrow);
    }
    return hypothesis;
  }

  const std::vector<const CaseResult*>& cases_;
  const RuleRecords records_;
  const std::vector<RuleRecord>& rules_;
  const CaseSet none_;
  CaseSet failures_;
  std::vector<Standing> standings_;
};

}  // namespace

std::vector<Suspect> find_suspects(const std::vector<const CaseResult*>& cases, const LevelOf& level_of,
                                   Grouping grouping) {
  return FaultModel(cases, level_of).suspects(grouping);
}

}  // namespace rescheck
