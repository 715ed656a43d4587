#include "harness/diagnose/missing_operators.hpp"

#include <algorithm>
#include <map>
#include <set>

#include "harness/system/parallel.hpp"

namespace rescheck {
namespace {

using Names = std::set<std::string>;

/// Whether the target gave up on every example, rather than ignoring the operator.
bool is_refused(const std::vector<OperatorCheck::Failure>& failures) {
  return std::ranges::none_of(failures, [](auto& failure) { return has_finished(failure.result); });
}

}  // namespace

std::vector<MissingOperator> find_missing_operators(Rig& rig, const std::vector<CaseResult>& cases, std::size_t jobs) {
  const Language& language = rig.runner.rules().language();
  Names needed;
  std::map<std::string, std::size_t> passes;
  std::map<std::string, std::size_t> others;
  for (const CaseResult& each : cases) {
    if (each.language != language.name) continue;
    for (const std::string& name : each.expects_error ? std::vector<std::string>() : each.operators)
      ++(conforms(each.verdict) ? passes : others)[name];
    if (!misbehaves(each.verdict) && each.probe_operators.empty()) continue;
    needed.insert(each.operators.begin(), each.operators.end());
    needed.insert(each.probe_operators.begin(), each.probe_operators.end());
  }
  const std::vector<std::string> names(needed.begin(), needed.end());
  for_each_in_parallel(names.size(), jobs, [&](std::size_t index) { rig.operators.failures_of(names[index]); });

  // One that has a fault of its own may fail its examples and still run in some case. One that is ignored
  // passes some cases by luck.
  const auto is_present = [&](const std::string& name) {
    const auto& failures = rig.operators.failures_of(name);
    return failures.empty() || passes[name] > (is_refused(failures) ? 0 : others[name]);
  };
  std::vector<MissingOperator> missing;
  for (const OperatorExamples& examples : language.examples.operators) {
    const std::string name(examples.name);
    if (!needed.contains(name) || is_present(name)) continue;
    const auto& failures = rig.operators.failures_of(name);
    const auto proof = std::ranges::find_if(failures, [&](const OperatorCheck::Failure& failure) {
      return std::ranges::all_of(failure.result.operators,
                                 [&](auto& other) { return other == name || is_present(other); });
    });
    missing.push_back({rig.runner.implementation().name, std::string(language.name), name, std::string(examples.rule),
                       proof != failures.end() ? proof->program.code : ""});
  }
  return missing;
}

}  // namespace rescheck
