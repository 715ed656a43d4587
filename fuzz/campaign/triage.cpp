#include "fuzz/campaign/triage.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "harness/diagnose/diagnosis.hpp"
#include "harness/report/causes.hpp"
#include "harness/system/signals.hpp"

namespace rescheck::fuzz {
namespace {

// About as much evidence as a run of the suite gives.
constexpr std::size_t kMostAgreements = 2000;

}  // namespace

Triage::Triage(Rig& rig, Suite suite) : rig_(rig), suite_(std::move(suite)) {
  const RuleBook& rules = rig.runner.rules();
  result_.rules[std::string(rules.language().name)] = rules.rules();
  suite_.cases.emplace_back();
}

CaseResult Triage::result_for(const Specimen& specimen, std::string id, Verdict verdict) const {
  CaseResult result = skipped_case(specimen.as_case, rig_.runner.implementation(), "");
  result.id = std::move(id);
  result.verdict = verdict;
  result.relies_on = specimen.relies_on;
  result.uses = specimen.uses;
  return result;
}

void Triage::add_agreement(const Specimen& specimen) {
  if (agreements_ < kMostAgreements)
    result_.further_cases.push_back(result_for(specimen, fmt::format("agreed/{}", agreements_++), Verdict::pass));
}

std::string Triage::attribute(const Finding& finding, std::size_t jobs) {
  const Case& each = suite_.cases.back() = finding.specimen.as_case;
  result_.cases = {result_for(finding.specimen, "", Verdict::fail)};
  result_.cases.front().evidence = {each.program.code, "", each.program.input, each.expected, {}, ""};
  result_.missing_operators.clear();
  // Our own engines would run in this process, which a fault in them could end.
  if (rig_.runner.implementation().kind != Implementation::Kind::engines && !finding.is_flaky) test_suspects(jobs);
  // What is known to be broken explains its failures, which then say nothing against the other rules that they use.
  std::erase_if(result_.further_cases, [&](const CaseResult& other) {
    return misbehaves(other.verdict) &&
           std::ranges::any_of(other.relies_on, [&](auto& id) { return broken_.contains(id); });
  });
  const Cause cause = find_causes(result_, rig_.runner.implementation().name, false).front();
  // `run` blames no rule whose own cases pass, but to find what they miss is what a fuzzer is for.
  const std::string& rule = cause.rule.empty() ? cause.suspect : cause.rule;
  if (!rule.empty()) broken_.insert(rule);
  return rule;
}

void Triage::test_suspects(std::size_t jobs) {
  try {
    CaseResult again = rig_.runner.run(suite_.cases.back());
    if (!misbehaves(again.verdict)) return;
    again.position = suite_.cases.size() - 1;
    result_.cases = {std::move(again)};
    const auto keep_as_it_is = [](auto&... /*arguments*/) {};
    diagnose(result_, suite_, rig_, {keep_as_it_is, jobs});
  } catch (const OutOfTime&) {
    // The result holds what has been found.
  }
}

}  // namespace rescheck::fuzz
