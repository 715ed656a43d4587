#include "harness/report/fault_model.hpp"

#include <algorithm>
#include <cmath>

namespace rescheck {
namespace {

// Prices are in the units of a negative log-likelihood. They were tuned on planted faults.
constexpr double kRulePrice = 11;
// One bug often breaks a rule in several operators.
constexpr double kFurtherPartPrice = 6;
// A broken rule nearly always fails a case of its own, and one that no other broken rule explains.
constexpr double kOwnCasesPassPrice = 70;
constexpr double kOwnFailuresExplainedPrice = 6;
constexpr double kOwnCasesFailLessPrice = 2;
constexpr double kNoOwnCasePrice = 4;
// A rule that fails only beside weaker ones holds wherever it alone binds. If one of those could explain it all, that
// one is to blame.
constexpr double kWeakerRuleExplainsPrice = 200;
constexpr double kRefutationPrice = 3;
constexpr double kHiddenFaultPrice = 3;
// A narrower rule fails at least this many times as large a share of its cases.
constexpr double kNarrower = 1.25;
// A rule that fails more often than this may well do so in any way.
constexpr double kMostlyFails = 0.6;
// A weaker rule that shares this many of another's failures for each that it lacks just makes that fault easier to see.
constexpr double kMostlyShared = 4;
constexpr int kMaxRounds = 8;

/// The negative log-likelihood of some verdicts, when the share of failures is unknown but has a beta distribution.
double surprise_at(double failures, double passes, double alpha, double beta) {
  const auto log_beta = [](double a, double b) { return std::lgamma(a) + std::lgamma(b) - std::lgamma(a + b); };
  return log_beta(alpha, beta) - log_beta(alpha + failures, beta + passes);
}

/// What it costs to take a rule for broken, on account of the failures that are not yet explained. A *further part* is
/// one of a rule that is taken for broken already.
double price_of(const RuleRecord& rule, bool is_further_part, const CaseSet& explained,
                const std::vector<RuleRecord>& rules) {
  const double own_failures = rule.own.failures.count_outside(explained);
  const double other_failures = rule.other.failures.count_outside(explained);
  const double own_passes = rule.own.passes.count();
  const double other_passes = rule.other.passes.count();
  // The more parts a rule has, the likelier it is that one of them fits by chance.
  double price = (is_further_part ? kFurtherPartPrice : kRulePrice) + std::log(rule.parts) / 2;
  // A fault shows at least as often in the rule's own cases as in those that use it in passing.
  if (own_failures * other_passes >= other_failures * own_passes) {
    price += surprise_at(own_failures, own_passes, 1, 1) + surprise_at(other_failures, other_passes, 0.5, 0.5);
  } else {
    price += surprise_at(own_failures + other_failures, own_passes + other_passes, 1, 1) + kOwnCasesFailLessPrice;
  }
  // Of two rules that always go together, this picks the one that the failing cases are about.
  price -= std::log1p(rule.own.failures.count()) / 2;
  if (!rule.is_cited) {
    price += kNoOwnCasePrice;
  } else if (own_failures == 0 && !is_further_part) {
    price += rule.own.failures.count() > 0 ? kOwnFailuresExplainedPrice : kOwnCasesPassPrice;
  }
  if (rule.failures_within_level.count_outside(explained) == 0) {
    const auto explains_it_all = [&](const RuleRecord& weaker) {
      if (weaker.level <= rule.level || weaker.own.failures.count_outside(explained) == 0) return false;
      CaseSet both = explained;
      both.add_all(weaker.failures);
      return rule.failures.count_outside(both) == 0;
    };
    if (std::ranges::any_of(rules, explains_it_all)) price += kWeakerRuleExplainsPrice;
  }
  return price + (rule.is_confirmed ? 0 : kRefutationPrice * rule.refutations);
}

/// How often a broken rule fails a case, or else one of its own if that is more often. Some failures are left out.
double chance_of_failing(const RuleRecord& rule, const CaseSet& left_out) {
  const auto share = [](double failures, double passes) { return (failures + 0.5) / (failures + passes + 1); };
  const double own_failures = rule.own.failures.count_outside(left_out);
  const double own_passes = rule.own.passes.count();
  return std::max(share(own_failures, own_passes), share(own_failures + rule.other.failures.count_outside(left_out),
                                                         own_passes + rule.other.passes.count()));
}

/// The log odds that a rule's own cases fail too often for a known fault to explain. Some failures count for neither.
double odds_beside(const RuleRecord& known, const RuleRecord& rule, CaseSet left_out) {
  const double failures = rule.own.failures.count_outside(left_out);
  const double passes = rule.own.passes.count();
  left_out.add_all(rule.failures);
  const double chance = chance_of_failing(known, left_out);
  if (failures < chance * (failures + passes)) return 0;
  const double surprise_if_sound = -failures * std::log(chance) - passes * std::log1p(-chance);
  return surprise_if_sound - surprise_at(failures, passes, 1, 1) - kHiddenFaultPrice;
}

class FaultModel {
 public:
  FaultModel(const std::vector<const CaseResult*>& cases, const LevelOf& level_of)
      : cases_(cases), rules_(record_rules(cases, level_of)), none_(cases.size()) {}

  [[nodiscard]] std::vector<Suspect> suspects() const {
    const Hypothesis best = with_hidden_faults(search());
    std::vector<Suspect> found;
    for (const std::size_t rule : best) found.push_back({rules_[rule].id, {}, rules_[rule].can_be_blamed()});
    found.push_back({"", {}, false});
    for (std::size_t index = 0; index < cases_.size(); ++index) {
      if (!misbehaves(cases_[index]->verdict)) continue;
      // Several parts of one rule make one suspect.
      const std::string& rule = found[place_of(index, best)].rule;
      std::ranges::find(found, rule, &Suspect::rule)->failures.push_back(cases_[index]);
    }
    std::erase_if(found, [](const Suspect& suspect) { return suspect.failures.empty(); });
    return found;
  }

 private:
  /// Indices of rules, in order. A failure counts for the first of them that it relies on.
  using Hypothesis = std::vector<std::size_t>;
  static constexpr std::size_t kNoRule = -1;

  /// The failures that rely on some rules, both after and before any reduction.
  struct Coverage {
    explicit Coverage(const CaseSet& none) : reduced(none), unreduced(none) {}

    [[nodiscard]] double gain_from(const RuleRecord& rule) const {
      return rule.failures.count_outside(reduced) + rule.unreduced_failures.count_outside(unreduced);
    }

    CaseSet reduced;
    CaseSet unreduced;
  };

  [[nodiscard]] Coverage coverage_of(const Hypothesis& hypothesis) const {
    Coverage coverage(none_);
    for (const std::size_t rule : hypothesis) {
      coverage.reduced.add_all(rules_[rule].failures);
      coverage.unreduced.add_all(rules_[rule].unreduced_failures);
    }
    return coverage;
  }

  [[nodiscard]] std::size_t place_of(std::size_t index, const Hypothesis& hypothesis) const {
    const auto explains = [&](std::size_t rule) { return rules_[rule].failures.has(index); };
    return std::ranges::find_if(hypothesis, explains) - hypothesis.begin();
  }

  static Hypothesis with(Hypothesis hypothesis, std::size_t rule) {
    hypothesis.insert(std::ranges::upper_bound(hypothesis, rule), rule);
    return hypothesis;
  }

  static Hypothesis without(Hypothesis hypothesis, std::size_t rule) {
    std::erase(hypothesis, rule);
    return hypothesis;
  }

  [[nodiscard]] bool is_needless(std::size_t rule, const Hypothesis& hypothesis) const {
    return coverage_of(without(hypothesis, rule)).gain_from(rules_[rule]) == 0;
  }

  /// Drops the rules, other than `kept`, that the rest make needless: the least suspicious first.
  [[nodiscard]] Hypothesis pruned(Hypothesis hypothesis, std::size_t kept) const {
    for (std::size_t place = hypothesis.size(); place-- > 0;) {
      if (const std::size_t rule = hypothesis[place]; rule != kept && is_needless(rule, hypothesis))
        std::erase(hypothesis, rule);
    }
    return hypothesis;
  }

  [[nodiscard]] double price_beside(const Hypothesis& others, std::size_t rule, const CaseSet& explained) const {
    const bool is_further_part =
        std::ranges::any_of(others, [&](std::size_t other) { return rules_[other].id == rules_[rule].id; });
    return price_of(rules_[rule], is_further_part, explained, rules_);
  }

  /// Adds the rules that explain the remaining failures at the lowest price for each. Nothing if those that are allowed
  /// cannot explain them all.
  [[nodiscard]] std::optional<Hypothesis> completed(Hypothesis hypothesis,
                                                    const std::function<bool(std::size_t)>& is_allowed) const {
    while (true) {
      const Coverage covered = coverage_of(hypothesis);
      bool is_complete = true;
      std::optional<std::pair<double, std::size_t>> best;
      for (std::size_t rule = 0; rule < rules_.size(); ++rule) {
        const double gain = covered.gain_from(rules_[rule]);
        is_complete = is_complete && gain == 0;
        if (gain == 0 || !is_allowed(rule)) continue;
        const std::pair offer = {price_beside(hypothesis, rule, covered.reduced) / gain, rule};
        best = std::min(offer, best.value_or(offer));
      }
      if (is_complete) return pruned(std::move(hypothesis), kNoRule);
      if (!best) return std::nullopt;
      hypothesis = with(std::move(hypothesis), best->second);
    }
  }

  /// The price of the rules in which a hypothesis differs from a rival. The failures that their common rules explain
  /// are left out, or a broad rule would gain by whatever those happen to share.
  [[nodiscard]] double price_against(const Hypothesis& hypothesis, const Hypothesis& rival) const {
    Hypothesis common;
    std::ranges::set_intersection(hypothesis, rival, std::back_inserter(common));
    CaseSet explained = coverage_of(common).reduced;
    Hypothesis paid_for = common;
    double price = 0;
    for (const std::size_t rule : hypothesis) {
      if (std::ranges::binary_search(common, rule)) continue;
      price += price_beside(paid_for, rule, explained);
      explained.add_all(rules_[rule].failures);
      paid_for.push_back(rule);
    }
    return price;
  }

  /// A rule that is out may take the place of several. One that is in may give way to any others, or to narrower ones:
  /// otherwise the next broadest would always follow it.
  [[nodiscard]] std::vector<std::optional<Hypothesis>> moves_for(std::size_t rule, const Hypothesis& from) const {
    if (!std::ranges::binary_search(from, rule)) {
      const Hypothesis merged = pruned(with(from, rule), rule);
      return {is_needless(rule, merged) ? std::nullopt : std::optional(merged)};
    }
    const auto is_other = [&](std::size_t each) { return each != rule; };
    const auto is_narrower = [&](std::size_t each) {
      return rules_[each].failures.count() < rules_[rule].failures.count() &&
             rules_[each].share_failing() > kNarrower * rules_[rule].share_failing();
    };
    return {completed(without(from, rule), is_other), completed(without(from, rule), is_narrower)};
  }

  [[nodiscard]] Hypothesis search() const {
    Hypothesis best = completed({}, [](std::size_t) { return true; }).value_or(Hypothesis());
    Hypothesis before;
    // Each comparison leaves out other failures, so they could go round in a circle.
    for (int round = 0; round < kMaxRounds && before != best; ++round) {
      before = best;
      for (std::size_t rule = 0; rule < rules_.size(); ++rule) {
        for (const std::optional<Hypothesis>& next : moves_for(rule, best)) {
          if (next && price_against(*next, best) < price_against(best, *next)) best = *next;
        }
      }
    }
    return best;
  }

  /// The failures that end in another way than this one does: as a crash, say, where it gives wrong output.
  [[nodiscard]] CaseSet failures_unlike(std::size_t index) const {
    const auto ending = [](const CaseResult* each) {
      return (each->reduction ? each->reduction->evidence : *each->evidence).actual.status;
    };
    CaseSet failures = none_;
    for (std::size_t other = 0; other < cases_.size(); ++other) {
      if (cases_[other]->evidence && ending(cases_[other]) != ending(cases_[index])) failures.add(other);
    }
    return failures;
  }

  /// The log odds that a rule is broken too, although the hypothesis has a rule of each of its failures. Cases resemble
  /// each other, so one fault may fail another rule's by what they happen to share. The odds therefore count only for a
  /// rule at whose first use the target was seen to go wrong.
  [[nodiscard]] double odds_of_hidden_fault(const RuleRecord& rule, const Hypothesis& hypothesis) const {
    if (!rule.first_wrong) return 0;
    const CaseSet unlike = failures_unlike(*rule.first_wrong);
    std::optional<double> least;
    for (const std::size_t other : hypothesis) {
      const RuleRecord& known = rules_[other];
      if (known.id == rule.id || known.failures.count_outside(rule.failures) == 0) return 0;
      if (!known.failures.has(*rule.first_wrong)) continue;
      const bool only_reveals_it = known.level < rule.level && known.first_wrong &&
                                   rule.failures.count() > kMostlyShared * known.failures.count_outside(rule.failures);
      if (known.level > rule.level || only_reveals_it) return 0;
      const bool fails_in_any_way = chance_of_failing(known, rule.failures) > kMostlyFails;
      const double odds = odds_beside(known, rule, fails_in_any_way ? none_ : unlike);
      least = std::min(odds, least.value_or(odds));
    }
    return least.value_or(0);
  }

  [[nodiscard]] Hypothesis with_hidden_faults(Hypothesis hypothesis) const {
    while (true) {
      std::pair<double, std::size_t> best = {0, kNoRule};
      for (std::size_t rule = 0; rule < rules_.size(); ++rule) {
        if (!std::ranges::binary_search(hypothesis, rule))
          best = std::max(best, {odds_of_hidden_fault(rules_[rule], hypothesis), rule});
      }
      if (best.second == kNoRule) return hypothesis;
      hypothesis = with(std::move(hypothesis), best.second);
    }
  }

  const std::vector<const CaseResult*>& cases_;
  const std::vector<RuleRecord> rules_;
  const CaseSet none_;
};

}  // namespace

std::vector<Suspect> find_suspects(const std::vector<const CaseResult*>& cases, const LevelOf& level_of) {
  return FaultModel(cases, level_of).suspects();
}

}  // namespace rescheck
