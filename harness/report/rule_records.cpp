#include "harness/report/rule_records.hpp"

#include <algorithm>
#include <map>

#include "interp/core/text.hpp"

namespace rescheck {
namespace {

// Cases are of one family if they share this much of their rules.
constexpr double kLikeness = 0.7;
constexpr std::size_t kMostOfAFamily = 3;

/// Thins out families of cases that rely on nearly the same rules and fare alike. Hundreds of cases from one template
/// are little more evidence than a few.
class Sampler {
 public:
  /// Rules are given by number. Cases of different kinds are never of one family.
  bool admits(const std::string& kind, const CaseSet& rules) {
    std::vector<Family>& families = families_[kind];
    const auto family = std::ranges::find_if(families, [&](const Family& each) {
      const double shared = rules.count() - rules.count_outside(each.rules);
      return shared >= kLikeness * (rules.count() + each.rules.count_outside(rules));
    });
    if (family != families.end()) return ++family->size <= kMostOfAFamily;
    families.push_back({rules, 1});
    return true;
  }

 private:
  struct Family {
    /// Those of its first case.
    CaseSet rules;
    std::size_t size;
  };

  std::map<std::string, std::vector<Family>> families_;
};

class Recorder {
 public:
  Recorder(const std::vector<const CaseResult*>& cases, const LevelOf& level_of) {
    const auto number = [&](const std::vector<std::string>& rules) {
      for (const std::string& id : rules) {
        if (numbers_.try_emplace(id, records_.size()).second) {
          records_.emplace_back(cases.size()).id = id;
          records_.back().level = level_of(id);
        }
      }
    };
    for (const CaseResult* each : cases) {
      number(each->rules);
      number(each->relies_on);
      number(each->rules_left());
    }
    for (std::size_t index = 0; index < cases.size(); ++index) {
      sample(*cases[index], index);
      if (misbehaves(cases[index]->verdict)) add_failure(*cases[index], index);
    }
  }

  std::vector<RuleRecord> take_records() { return std::move(records_); }

 private:
  RuleRecord& record_of(const std::string& id) { return records_[numbers_.at(id)]; }

  void sample(const CaseResult& each, std::size_t index) {
    const bool has_failed = misbehaves(each.verdict);
    const std::string verdict = has_failed ? "fails " : "passes ";
    CaseSet rules(records_.size());
    for (const std::string& id : each.rules_left()) rules.add(numbers_.at(id));
    for (const std::string& id : each.rules) record_of(id).is_cited = true;
    const bool is_in_sample = sampler_.admits(verdict, rules);
    for (const std::string& id : each.rules_left()) {
      const bool is_own = is_listed(each.rules, id);
      RuleRecord::Sample& sample = is_own ? record_of(id).own : record_of(id).other;
      if (is_own ? sampler_.admits(verdict + id, rules) : is_in_sample)
        (has_failed ? sample.failures : sample.passes).add(index);
    }
  }

  void add_failure(const CaseResult& each, std::size_t index) {
    for (const std::string& id : each.relies_on) {
      record_of(id).unreduced_failures.add(index);
      record_of(id).has_own_failure |= is_listed(each.rules, id);
    }
    Level weakest = Level::must;
    for (const std::string& id : each.rules_left()) weakest = std::max(weakest, record_of(id).level);
    for (const std::string& id : each.rules_left()) {
      record_of(id).failures.add(index);
      if (record_of(id).level == weakest) record_of(id).failures_within_level.add(index);
    }
    if (!each.reduction || !numbers_.contains(each.reduction->suspect)) return;
    RuleRecord& suspect = record_of(each.reduction->suspect);
    if (each.reduction->starts_at_suspect && !suspect.first_wrong) suspect.first_wrong = index;
    suspect.is_confirmed |= suspect.failures.has(index);
    suspect.refutations += suspect.failures.has(index) ? 0 : 1;
  }

  std::map<std::string_view, std::size_t> numbers_;
  std::vector<RuleRecord> records_;
  Sampler sampler_;
};

}  // namespace

double RuleRecord::share_failing() const {
  const double failed = own.failures.count() + other.failures.count();
  return failed / (failed + own.passes.count() + other.passes.count() + 1);
}

std::vector<RuleRecord> record_rules(const std::vector<const CaseResult*>& cases, const LevelOf& level_of) {
  std::vector<RuleRecord> records = Recorder(cases, level_of).take_records();
  std::erase_if(records, [](auto& rule) { return rule.failures.count() + rule.unreduced_failures.count() == 0; });
  std::ranges::sort(records, {},
                    [](auto& rule) { return std::pair<double, std::string_view>(-rule.share_failing(), rule.id); });
  return records;
}

}  // namespace rescheck
