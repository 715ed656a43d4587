#include "harness/report/causes.hpp"

#include <algorithm>
#include <map>
#include <tuple>

namespace rescheck {
namespace {

using Results = std::vector<const CaseResult*>;

/// A language and the id of one of its rules.
using RuleKey = std::pair<std::string_view, std::string_view>;

bool lists(const std::vector<std::string>& ids, std::string_view id) {
  return std::find(ids.begin(), ids.end(), id) != ids.end();
}

std::map<RuleKey, double> count_rules(const Results& cases, std::vector<std::string> CaseResult::*rules) {
  std::map<RuleKey, double> counts;
  for (const CaseResult* each : cases) {
    for (const std::string& id : each->*rules) ++counts[{each->language, id}];
  }
  return counts;
}

/// Ranks rules by Ochiai's coefficient, as spectrum-based fault localisation ranks lines of code. Of rules that
/// always go together, it takes the one whose own cases fail most often.
std::optional<RuleKey> most_suspect_rule(const Results& failures, std::map<RuleKey, double>& passes_relying,
                                         std::map<RuleKey, double>& passes_citing) {
  auto failures_citing = count_rules(failures, &CaseResult::rules);
  std::optional<RuleKey> best;
  std::pair<double, double> best_rank = {0, 0};
  for (const auto& [rule, failed] : count_rules(failures, &CaseResult::relies_on)) {
    const double share_failing = failed / (failed + passes_relying[rule]);
    // Nearly every program uses digits, so a rule needs more against it than being present.
    if (failures_citing[rule] == 0 && share_failing < 0.5) continue;
    const double own_share_failing = failures_citing[rule] / (failures_citing[rule] + passes_citing[rule] + 1);
    if (const std::pair rank = {failed * share_failing, own_share_failing}; rank > best_rank) {
      best_rank = rank;
      best = rule;
    }
  }
  return best;
}

/// Whether no program ever finished as it should, in a run large enough for that to mean something.
bool does_nothing_right(const Results& failures, const Results& passes) {
  constexpr std::size_t kEnoughFailures = 50;
  const auto expected_an_error = [](const CaseResult* each) { return each->expects_error; };
  return failures.size() >= kEnoughFailures && std::all_of(passes.begin(), passes.end(), expected_an_error);
}

std::vector<Cause> group_by_rule(const Result& result, Results failures, const Results& passes) {
  std::vector<Cause> causes;
  auto passes_relying = count_rules(passes, &CaseResult::relies_on);
  auto passes_citing = count_rules(passes, &CaseResult::rules);
  while (const auto suspect = most_suspect_rule(failures, passes_relying, passes_citing)) {
    const auto explained = std::stable_partition(failures.begin(), failures.end(), [&](const CaseResult* each) {
      return each->language != suspect->first || !lists(each->relies_on, suspect->second);
    });
    const Rule* rule = result.find_rule(std::string(suspect->first), suspect->second);
    causes.push_back(
        {std::string(suspect->second), rule != nullptr ? rule->text : "", Results(explained, failures.end())});
    failures.erase(explained, failures.end());
  }
  if (!failures.empty()) causes.push_back({"other failures", "No one rule stands out among these.", failures});
  return causes;
}

}  // namespace

std::vector<Cause> likely_causes(const Result& result, std::string_view implementation, bool with_known_failures) {
  Results failures;
  Results passes;
  for (const CaseResult& each : result.cases) {
    if (each.implementation != implementation || each.verdict == Verdict::skip) continue;
    (conforms(each.verdict) ? passes : failures).push_back(&each);
  }
  std::vector<Cause> causes =
      does_nothing_right(failures, passes)
          ? std::vector<
                Cause>{{"nothing works",
                        "No program finished as expected: check the command, and how it takes its program and prints.",
                        failures}}
          : group_by_rule(result, failures, passes);

  for (Cause& cause : causes) {
    if (!with_known_failures)
      std::erase_if(cause.cases, [](auto* each) { return each->verdict == Verdict::known_failure; });
    const auto plainness = [&](const CaseResult* each) {
      return std::tuple(!lists(each->rules, cause.title), each->level, each->rules.size(), each->evidence->code.size(),
                        each->position);
    };
    std::sort(cause.cases.begin(), cause.cases.end(),
              [&](auto* one, auto* other) { return plainness(one) < plainness(other); });
  }
  std::erase_if(causes, [](const Cause& cause) { return cause.cases.empty(); });
  std::stable_sort(causes.begin(), causes.end(),
                   [](auto& one, auto& other) { return one.cases.size() > other.cases.size(); });
  return causes;
}

}  // namespace rescheck
