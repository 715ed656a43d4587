#include "harness/report/rule_records.hpp"

#include <algorithm>
#include <map>
#include <numeric>

#include "interp/core/text.hpp"

namespace rescheck {
namespace {

const std::vector<std::string>& rules_involved(const CaseResult& each) {
  return each.reduction ? each.reduction->relies_on : each.relies_on;
}

std::string_view code_involved(const CaseResult& each) {
  const std::string_view code = each.reduction ? each.reduction->evidence.code : each.evidence->code;
  return code.substr(0, code.find_last_not_of(' ') + 1);
}

bool contains(const CaseResult& failure, const CaseResult& reduced) {
  return code_involved(failure).find(code_involved(reduced)) != std::string_view::npos &&
         std::ranges::all_of(rules_involved(reduced), [&](auto& id) { return is_listed(rules_involved(failure), id); });
}

std::vector<std::size_t> find_representatives(const std::vector<const CaseResult*>& cases) {
  std::vector<std::size_t> representative(cases.size());
  std::iota(representative.begin(), representative.end(), 0);
  std::vector<std::size_t> reduced = representative;
  std::erase_if(reduced, [&](std::size_t index) { return !cases[index]->reduction; });
  std::ranges::stable_sort(reduced, {}, [&](std::size_t index) { return code_involved(*cases[index]).size(); });
  for (const std::size_t small : reduced) {
    for (std::size_t index = 0; index < cases.size() && representative[small] == small; ++index) {
      if (representative[index] == index && cases[index]->evidence && contains(*cases[index], *cases[small]))
        representative[index] = small;
    }
  }
  // A representative may itself have been found to contain a later one of the same length.
  for (std::size_t& index : representative) {
    while (representative[index] != index) index = representative[index];
  }
  return representative;
}

struct Recorder {
  RuleRecord& record_of(const std::string& id) { return by_id.try_emplace(id, size).first->second; }

  void add(const CaseResult& each, std::size_t index, bool is_counted) {
    const bool has_failed = misbehaves(each.verdict);
    for (const std::string& id : each.rules) record_of(id).is_cited = true;
    if (each.reduction) {
      RuleRecord& suspect = record_of(each.reduction->suspect);
      suspect.is_where_a_failure_starts |= each.reduction->starts_at_suspect;
      if (!is_listed(rules_involved(each), each.reduction->suspect)) ++suspect.refutations;
    }
    Level weakest = Level::must;
    if (has_failed) {
      for (const std::string& id : rules_involved(each)) weakest = std::max(weakest, level_of(id));
    }
    for (const std::string& id : rules_involved(each)) {
      RuleRecord& record = record_of(id);
      const bool is_own = is_listed(each.rules, id);
      record.has_own_failure |= is_own && has_failed;
      if (!is_counted) continue;
      record.all.add(index);
      if (has_failed) record.failures.add(index);
      if (has_failed && each.reduction) record.reduced.push_back(index);
      if (has_failed && level_of(id) == weakest) record.failures_within_level.add(index);
      RuleRecord::Group& group = is_own ? record.own : record.other;
      (has_failed ? group.failures : group.passes).add(index);
    }
  }

  /// A failure that is not counted makes its representative an own case of the rules that it cites.
  void pass_on_citations(const CaseResult& each, std::size_t representative) {
    for (const std::string& id : each.rules) {
      RuleRecord& record = record_of(id);
      if (!record.all.has(representative)) continue;
      record.other.failures.remove(representative);
      record.own.failures.add(representative);
    }
  }

  std::size_t size;
  const LevelOf& level_of;
  std::map<std::string, RuleRecord> by_id = {};
};

}  // namespace

double RuleRecord::share_failing(const CaseSet& left_out) const {
  return failures.count_outside(left_out) / (all.count_outside(left_out) + 1);
}

double RuleRecord::own_share_failing(const CaseSet& left_out) const {
  const double failed = own.failures.count_outside(left_out);
  return failed / (failed + own.passes.count_outside(left_out) + 1);
}

RuleRecords record_rules(const std::vector<const CaseResult*>& cases, const LevelOf& level_of) {
  RuleRecords records = {{}, find_representatives(cases)};
  Recorder recorder = {cases.size(), level_of};
  for (std::size_t index = 0; index < cases.size(); ++index)
    recorder.add(*cases[index], index, records.representative[index] == index);
  for (std::size_t index = 0; index < cases.size(); ++index) {
    if (records.representative[index] != index)
      recorder.pass_on_citations(*cases[index], records.representative[index]);
  }
  const CaseSet none(cases.size());
  for (auto& [id, record] : recorder.by_id) {
    record.id = id;
    if (record.share_failing(none) > 0) records.rules.push_back(std::move(record));
  }
  std::ranges::stable_sort(records.rules, std::greater(),
                           [&](const RuleRecord& rule) { return rule.share_failing(none); });
  return records;
}

}  // namespace rescheck
