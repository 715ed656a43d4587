#include "harness/diagnose/further_cases.hpp"

#include <algorithm>
#include <set>

#include "interp/core/text.hpp"

namespace rescheck {

std::vector<const Case*> FurtherCases::choose(const Result& result, const std::vector<std::string>& rules) {
  constexpr std::size_t kEnoughOwnCases = 10;
  std::set<std::string_view> done;
  std::map<std::string_view, std::size_t> own_cases;
  for (const auto* cases : {&result.cases, &result.further_cases}) {
    for (const CaseResult& each : *cases) {
      done.insert(each.id);
      for (const std::string& rule : each.rules) ++own_cases[rule];
    }
  }
  std::vector<const Case*> chosen;
  for (const std::string& rule : rules) {
    if (own_cases[rule] >= kEnoughOwnCases) continue;
    for (const Case* each : shipped_cases_of(rule)) {
      if (own_cases[rule] >= kEnoughOwnCases || !done.insert(each->id).second) continue;
      ++own_cases[rule];
      chosen.push_back(each);
    }
  }
  return chosen;
}

std::vector<const Case*> FurtherCases::shipped_cases_of(const std::string& rule) {
  if (!suite_.is_whole(language_) && !shipped_) shipped_ = load_suite({}, &language_);
  std::vector<const Case*> cases;
  for (const Case& each : (shipped_ ? *shipped_ : suite_).cases) {
    if (each.language == &language_ && is_listed(each.rules, rule)) cases.push_back(&each);
  }
  std::ranges::stable_sort(
      cases, {}, [&](const Case* each) { return std::pair(each->level > level_, each->program.code.size()); });
  return cases;
}

}  // namespace rescheck
