#include "harness/run/suite_runner.hpp"

#include <algorithm>
#include <mutex>

#include "harness/run/case_runner.hpp"
#include "harness/system/parallel.hpp"
#include "interp/core/version.hpp"

namespace rescheck {

Result run_suite(const Suite& suite, const Implementation& implementation, const SuiteRunOptions& options) {
  check_features(suite, implementation.without);
  const SelectedCases selected = select_cases(suite, {implementation.level, options.filters, options.shard});
  const auto case_at = [&](std::size_t index) -> const Case& { return suite.cases[selected.indices[index]]; };
  const auto stops_at = [&](const CaseResult& each) { return options.stops_at && options.stops_at(each); };

  Result result;
  result.runs.push_back({implementation.name,
                         std::string(version()),
                         std::string(suite_version()),
                         implementation.level,
                         implementation.without,
                         options.shard,
                         selected.beyond_level,
                         {}});
  for (const auto& book : suite.books) result.rules[std::string(book.rules.language().name)] = book.rules.rules();
  result.cases.resize(selected.indices.size());

  std::mutex reporting;
  run_in_parallel(result.cases.size(), options.jobs, [&] {
    return [&, runners = std::make_shared<std::map<const Language*, CaseRunner>>()](std::size_t index) {
      const Case& each = case_at(index);
      CaseRunner& runner =
          runners->try_emplace(each.language, implementation, suite.rules_of(*each.language)).first->second;
      CaseResult& outcome = result.cases[index] = runner.run(each);
      if (outcome.evidence && options.rerun_command) outcome.evidence->rerun = options.rerun_command(each);
      const std::lock_guard lock(reporting);
      if (options.on_result) options.on_result(outcome, result.cases.size());
      return !stops_at(outcome);
    };
  });

  bool has_stopped = false;
  for (std::size_t index = 0; index < result.cases.size(); ++index) {
    CaseResult& each = result.cases[index];
    if (has_stopped)
      each = skipped_case(case_at(index), implementation, "not run after the first failure (--fail-fast)");
    has_stopped = has_stopped || stops_at(each);
    each.position = selected.indices[index];
  }
  return result;
}

}  // namespace rescheck
