#include "harness/diagnose/retests.hpp"

#include <algorithm>

#include "harness/diagnose/symptoms.hpp"
#include "harness/system/parallel.hpp"
#include "interp/core/text.hpp"

namespace rescheck {
namespace {

// Together, about one more run of the suite.
constexpr std::size_t kMaxFailures = 1500;
constexpr std::size_t kMaxUnchecked = 700;

/// A reduction that lost every rule that its case cites has shown some other fault, and says nothing about them.
const std::vector<std::string>& rules_in_question(const CaseResult& each) {
  const bool has_kept_a_cited_rule = std::ranges::find_first_of(each.rules, each.rules_left()) != each.rules.end();
  return has_kept_a_cited_rule ? each.rules_left() : each.relies_on;
}

/// The rules take turns, since some have no simple cases at all.
void keep_simplest(std::vector<CaseResult*>& cases, std::size_t most) {
  std::ranges::stable_sort(cases, {}, [](const CaseResult* each) { return each->relies_on.size(); });
  std::map<std::string_view, std::size_t> taken;
  std::map<const CaseResult*, std::size_t> turns;
  for (const CaseResult* each : cases)
    turns[each] = taken[each->rules.empty() ? "" : std::string_view(each->rules[0])]++;
  std::ranges::stable_sort(cases, {}, [&](const CaseResult* each) { return turns.at(each); });
  cases.resize(std::min(cases.size(), most));
}

}  // namespace

bool Retests::has_new_suspect(const CaseResult& failure, const RuleSet& suspects) {
  const std::vector<std::string>& rules = rules_in_question(failure);
  const bool is_settled = failure.reduction && failure.reduction->is_minimal() && &rules != &failure.relies_on;
  if (is_settled || has_passed(failure) || failure.rules.empty() || failure.evidence->control) return false;
  return std::ranges::any_of(rules, [&](const std::string& id) {
    return suspects.contains(id) && !is_listed(failure.rules, id) && !avoided_[&failure].contains(id);
  });
}

bool Retests::retest_failures(std::vector<CaseResult*> failures, const RuleSet& suspects) {
  std::erase_if(failures, [&](const CaseResult* each) {
    return each->verdict == Verdict::timeout || !has_new_suspect(*each, suspects);
  });
  keep_simplest(failures, kMaxFailures - failures_retested_);
  failures_retested_ += failures.size();
  const std::vector<const CaseResult*> retests = run_rewritten(failures, suspects);
  for (std::size_t index = 0; index < failures.size(); ++index) {
    CaseResult& failure = *failures[index];
    avoided_[&failure].insert(suspects.begin(), suspects.end());
    const CaseResult* retest = retests[index];
    if (retest != nullptr && misbehaves(retest->verdict)) {
      failure.reduction = as_reduction(*retest);
      narrow_by_output(experiments_.rules().language(), *failure.reduction);
    }
    if (retest != nullptr && conforms(retest->verdict)) {
      passed_.insert(&failure);
      add_further_case(failure, *retest);
    }
  }
  return !failures.empty();
}

bool Retests::retest_unchecked_stacks(const RuleSet& suspects) {
  if (suspects.empty() || std::exchange(has_retested_unchecked_stacks_, true)) return false;
  std::vector<CaseResult*> unchecked;
  for (CaseResult& each : result_.cases) {
    if (each.language == experiments_.rules().language().name && each.verdict == Verdict::skip &&
        !each.probe_operators.empty() && !experiments_.needs_missing_operator(each)) {
      unchecked.push_back(&each);
    }
  }
  keep_simplest(unchecked, kMaxUnchecked);
  const std::vector<const CaseResult*> retests = run_rewritten(unchecked, suspects);
  for (std::size_t index = 0; index < unchecked.size(); ++index) {
    if (retests[index] != nullptr && is_judged(retests[index]->verdict))
      add_further_case(*unchecked[index], *retests[index]);
  }
  return !unchecked.empty();
}

std::vector<const CaseResult*> Retests::run_rewritten(const std::vector<CaseResult*>& cases, const RuleSet& suspects) {
  std::vector<const CaseResult*> results(cases.size());
  for_each_in_parallel(cases.size(), jobs_, [&](std::size_t index) {
    const CaseResult& each = *cases[index];
    const auto form =
        rewrite_to_avoid(experiments_.rules(), experiments_.implementation(), suite_.cases[each.position], suspects);
    if (form && (each.verdict == Verdict::skip ||
                 count_among(suspects, form->relies_on) < count_among(suspects, rules_in_question(each)))) {
      results[index] = &experiments_.run(*form);
    }
  });
  return results;
}

void Retests::add_further_case(const CaseResult& original, const CaseResult& rewritten) {
  CaseResult& further = result_.further_cases.emplace_back(rewritten);
  further.id = original.id + std::string(kRewritten);
  further.rules = original.rules;
  further.file = original.file;
  further.line = original.line;
  further.position = original.position;
}

}  // namespace rescheck
