#include "harness/report/next_operators.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <map>
#include <set>
#include <span>

#include "harness/report/explanation.hpp"
#include "interp/core/text.hpp"
#include "interp/core/visible.hpp"

namespace rescheck {
namespace {

using Operators = std::set<const MissingOperator*>;

/// Operators to write together, and how many more cases then need none that is missing.
struct NextStep {
  Operators operators;
  std::size_t unlocked = 0;
};

/// How many cases wait for each set of operators.
using Waiting = std::map<Operators, std::size_t>;

Waiting count_waiting(const Result& result, std::string_view implementation) {
  Waiting waiting;
  for (const CaseResult& each : result.cases) {
    if (each.implementation != implementation || conforms(each.verdict)) continue;
    if (each.verdict == Verdict::skip && each.probe_operators.empty()) continue;
    Operators needed;
    for (const MissingOperator& missing : result.missing_operators) {
      const bool is_used = is_listed(each.operators, missing.name) || is_listed(each.probe_operators, missing.name);
      if (is_used && missing.implementation == implementation && missing.language == each.language)
        needed.insert(&missing);
    }
    if (!needed.empty()) ++waiting[needed];
  }
  return waiting;
}

std::size_t unlocked_by(const Operators& written, const Waiting& waiting) {
  std::size_t count = 0;
  for (const auto& [needed, cases] : waiting) count += std::ranges::includes(written, needed) ? cases : 0;
  return count;
}

/// In the order that unlocks the most cases for each operator written.
std::vector<NextStep> plan_next_operators(const Result& result, std::string_view implementation) {
  constexpr std::size_t kLargestStep = 3;
  std::vector<NextStep> steps;
  for (Waiting waiting = count_waiting(result, implementation); !waiting.empty();) {
    const auto merit = [&](const auto& each) {
      const std::size_t size = each.first.size();
      return std::pair(size <= kLargestStep,
                       static_cast<double>(unlocked_by(each.first, waiting)) / static_cast<double>(size));
    };
    const Operators best = std::ranges::max_element(waiting, {}, merit)->first;
    steps.push_back({best, unlocked_by(best, waiting)});
    Waiting rest;
    for (const auto& [needed, cases] : waiting) {
      Operators left;
      std::ranges::set_difference(needed, best, std::inserter(left, left.end()));
      if (!left.empty()) rest[left] += cases;
    }
    waiting = std::move(rest);
  }
  return steps;
}

std::string list_operators(const Operators& operators) {
  constexpr std::size_t kPerLine = 20;
  std::string names;
  std::size_t count = 0;
  for (const MissingOperator* each : operators) {
    if (!names.empty()) names += ++count % kPerLine == 0 ? "\n  " : " ";
    names += each->name == "`" ? "`` ` ``" : fmt::format("`{}`", visible(each->name));
  }
  return names;
}

}  // namespace

std::string format_missing_operators(const Result& result, std::string_view implementation, bool shows_all_steps) {
  constexpr std::size_t kStepsShown = 8;
  Operators missing;
  Operators untried;
  for (const MissingOperator& each : result.missing_operators) {
    if (each.implementation == implementation) (each.program.empty() ? untried : missing).insert(&each);
  }
  if (missing.empty()) return {};
  std::string text = fmt::format("Missing, or never working: {}\n  {}\n", count_of(missing.size(), "operator"),
                                 list_operators(missing));
  if (!untried.empty()) text += fmt::format("Cannot be tried without those:\n  {}\n", list_operators(untried));
  const std::vector<NextStep> steps = plan_next_operators(result, implementation);
  if (!steps.empty()) text += "Write next, in this order:\n";
  for (const NextStep& step :
       std::span(steps).first(shows_all_steps ? steps.size() : std::min(steps.size(), kStepsShown))) {
    const MissingOperator& first = **step.operators.begin();
    const Rule* rule = step.operators.size() == 1 ? result.find_rule(first.language, first.rule) : nullptr;
    text += fmt::format("  {} unlocks {}{}\n", list_operators(step.operators), count_of(step.unlocked, "case"),
                        rule != nullptr ? ": " + visible(rule->text) : "");
  }
  return text;
}

}  // namespace rescheck
