#include "harness/run/earlier_result.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "interp/core/errors.hpp"
#include "interp/core/text.hpp"
#include "interp/core/visible.hpp"
#include "interp/languages.hpp"

namespace rescheck {

EarlierResult::EarlierResult(Result result, std::string file, std::string implementation)
    : file_(std::move(file)), implementation_(std::move(implementation)) {
  const std::vector<std::string> names = result.implementations();
  if (names.size() > 1 && !is_listed(names, implementation_)) {
    throw UserError(visible(
        fmt::format("{} holds several implementations; choose one with --name: {}", file_, fmt::join(names, ", "))));
  }
  const std::string& name = names.size() > 1 ? implementation_ : names.front();
  level_ = result.first_run_of(name).level;
  cases_ = std::move(result.cases);
  further_cases_ = std::move(result.further_cases);
  for (auto* some : {&cases_, &further_cases_})
    std::erase_if(*some, [&](const CaseResult& each) { return each.implementation != name; });
}

const Language* EarlierResult::language() const {
  return cases_.empty() ? nullptr : &language_named(cases_.front().language);
}

std::set<std::string> EarlierResult::failed_ids(const Suite& suite, const KnownFailures::OtherIds& other_ids) const {
  std::set<std::string> failed;
  for (const CaseResult& each : cases_) {
    if (is_failure(each.verdict) || each.reason == kNotReached) failed.insert(each.id);
  }
  std::set<std::string> absent = failed;
  for (const Case& each : suite.cases) absent.erase(each.id);
  for (const std::string& id : absent.empty() ? std::vector<std::string>() : other_ids()) absent.erase(id);
  if (absent.empty()) return failed;
  throw UserError(
      fmt::format("the case {} failed in {}, but is not among these cases; give the same case files as then",
                  visible(*absent.begin()), visible(file_)));
}

std::vector<CaseResult> EarlierResult::passes() const {
  std::vector<CaseResult> passed;
  for (const auto* some : {&cases_, &further_cases_}) {
    for (const CaseResult& each : *some) {
      if (each.verdict != Verdict::pass) continue;
      passed.push_back(each);
      passed.back().implementation = implementation_;
      passed.back().reason = "it passed in an earlier result";
    }
  }
  return passed;
}

}  // namespace rescheck
