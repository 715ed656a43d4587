#include "harness/report/rule_records.hpp"

#include <algorithm>
#include <map>
#include <tuple>

#include "interp/core/text.hpp"

namespace rescheck {
namespace {

// Cases are of one family if they share this much of their rules.
constexpr double kLikeness = 0.7;
constexpr std::size_t kMostOfAFamily = 3;
// A part says something new if it fails this many times as large a share of its cases as the whole rule.
constexpr double kTellingPart = 1.1;

/// Numbers the families of cases that rely on nearly the same rules and fare alike. Hundreds of cases from one template
/// are little more evidence than a few.
class Families {
 public:
  /// Rules are given by number.
  std::size_t number_of(bool has_failed, const CaseSet& rules) {
    const auto family = std::ranges::find_if(first_cases_, [&](const auto& first) {
      if (first.first != has_failed) return false;
      const double shared = rules.count() - rules.count_outside(first.second);
      return shared >= kLikeness * (rules.count() + first.second.count_outside(rules));
    });
    const std::size_t number = family - first_cases_.begin();
    if (number == first_cases_.size()) first_cases_.emplace_back(has_failed, rules);
    return number;
  }

 private:
  std::vector<std::pair<bool, CaseSet>> first_cases_;
};

class Recorder {
 public:
  Recorder(const std::vector<const CaseResult*>& cases, const LevelOf& level_of) : case_count_(cases.size()) {
    for (const CaseResult* each : cases) {
      for (const auto* rules : {&each->rules, &each->relies_on, &each->rules_left()}) {
        for (const std::string& id : *rules) add_rule(id, level_of);
      }
    }
    for (const CaseResult* each : cases) {
      for (const auto* uses : {&each->uses, &each->uses_left()}) {
        for (const RuleUse& use : *uses) add_part(use);
      }
    }
    sample(cases);
    for (std::size_t index = 0; index < cases.size(); ++index) {
      if (misbehaves(cases[index]->verdict)) add_failure(*cases[index], index);
    }
  }

  /// Those that some failure relies on. A rule's parts are left out if none of them says anything new.
  [[nodiscard]] std::vector<RuleRecord> records() const {
    std::vector<RuleRecord> kept;
    for (const RuleRecord& record : records_) {
      if (record.failures.count() + record.unreduced_failures.count() == 0) continue;
      const Numbers& numbers = rules_.at(record.id);
      const RuleRecord& whole = records_[numbers.whole];
      const auto is_telling = [&](const auto& part) {
        return records_[part.second].share_failing() > kTellingPart * whole.share_failing();
      };
      if (record.operator_name && std::ranges::none_of(numbers.parts, is_telling)) continue;
      RuleRecord& copy = kept.emplace_back(record);
      if (record.operator_name) copy.parts = numbers.parts.size();
      copy.is_cited = whole.is_cited;
      copy.has_own_failure = whole.has_own_failure;
      copy.refutations = whole.refutations;
    }
    return kept;
  }

 private:
  /// Where the records of a rule are. The parts are by operator.
  struct Numbers {
    std::size_t whole;
    std::map<std::string_view, std::size_t> parts = {};
  };

  RuleRecord& add_record(const std::string& id, Level level) {
    RuleRecord& record = records_.emplace_back(case_count_);
    record.id = id;
    record.level = level;
    return record;
  }

  void add_rule(const std::string& id, const LevelOf& level_of) {
    if (rules_.try_emplace(id, Numbers{records_.size()}).second) add_record(id, level_of(id));
  }

  void add_part(const RuleUse& use) {
    const auto rule = rules_.find(use.rule);
    if (rule != rules_.end() && rule->second.parts.try_emplace(use.operator_name, records_.size()).second)
      add_record(use.rule, records_[rule->second.whole].level).operator_name = use.operator_name;
  }

  RuleRecord& record_of(const std::string& id) { return records_[rules_.at(id).whole]; }

  /// The numbers of the records for these rules, and for the parts of them that are among the uses.
  [[nodiscard]] std::vector<std::size_t> records_for(const std::vector<std::string>& ids,
                                                     const std::vector<RuleUse>& uses) const {
    std::vector<std::size_t> numbers;
    numbers.reserve(ids.size() + uses.size());
    for (const std::string& id : ids) numbers.push_back(rules_.at(id).whole);
    for (const RuleUse& use : uses) {
      if (is_listed(ids, use.rule)) numbers.push_back(rules_.at(use.rule).parts.at(use.operator_name));
    }
    return numbers;
  }

  void sample(const std::vector<const CaseResult*>& cases) {
    Families families;
    std::map<std::size_t, std::vector<std::size_t>> members;
    for (std::size_t index = 0; index < cases.size(); ++index) {
      CaseSet rules(rules_.size());
      for (const std::string& id : cases[index]->rules_left()) rules.add(rules_.at(id).whole);
      members[families.number_of(misbehaves(cases[index]->verdict), rules)].push_back(index);
      for (const std::string& id : cases[index]->rules) record_of(id).is_cited = true;
    }
    for (const auto& [number, family] : members) sample_family(cases, family);
  }

  /// Each record takes a few of the cases that rely on it, its own first. Were its own counted apart, a rule would pay
  /// for more failures than a rival that fewer cases cite.
  void sample_family(const std::vector<const CaseResult*>& cases, const std::vector<std::size_t>& family) {
    std::vector<std::size_t> taken(records_.size());
    for (const bool is_own : {true, false}) {
      for (const std::size_t index : family) {
        const CaseResult& each = *cases[index];
        for (const std::size_t number : records_for(each.rules_left(), each.uses_left())) {
          RuleRecord& record = records_[number];
          if (is_listed(each.rules, record.id) != is_own || ++taken[number] > kMostOfAFamily) continue;
          RuleRecord::Sample& sample = is_own ? record.own : record.other;
          (misbehaves(each.verdict) ? sample.failures : sample.passes).add(index);
        }
      }
    }
  }

  void add_failure(const CaseResult& each, std::size_t index) {
    for (const std::size_t number : records_for(each.relies_on, each.uses))
      records_[number].unreduced_failures.add(index);
    for (const std::string& id : each.relies_on) record_of(id).has_own_failure |= is_listed(each.rules, id);
    Level weakest = Level::must;
    for (const std::string& id : each.rules_left()) weakest = std::max(weakest, record_of(id).level);
    for (const std::size_t number : records_for(each.rules_left(), each.uses_left())) {
      RuleRecord& record = records_[number];
      record.failures.add(index);
      if (record.level == weakest) record.failures_within_level.add(index);
      if (!each.reduction || each.reduction->suspect != record.id) continue;
      record.is_confirmed = true;
      if (each.reduction->starts_at_suspect && !record.first_wrong) record.first_wrong = index;
    }
    if (each.reduction && rules_.contains(each.reduction->suspect) &&
        !is_listed(each.rules_left(), each.reduction->suspect)) {
      ++record_of(each.reduction->suspect).refutations;
    }
  }

  const std::size_t case_count_;
  std::map<std::string_view, Numbers> rules_;
  /// Whole rules come first.
  std::vector<RuleRecord> records_;
};

}  // namespace

double RuleRecord::share_failing() const {
  const double failed = own.failures.count() + other.failures.count();
  return failed / (failed + own.passes.count() + other.passes.count() + 1);
}

std::vector<RuleRecord> record_rules(const std::vector<const CaseResult*>& cases, const LevelOf& level_of) {
  std::vector<RuleRecord> records = Recorder(cases, level_of).records();
  std::ranges::sort(records, {}, [](const RuleRecord& rule) {
    return std::tuple(-rule.share_failing(), std::string_view(rule.id), rule.operator_name);
  });
  return records;
}

}  // namespace rescheck
