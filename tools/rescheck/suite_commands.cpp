#include <fmt/format.h>

#include <map>

#include "harness/report/explanation.hpp"
#include "harness/suite/lint.hpp"
#include "harness/system/files.hpp"
#include "tools/rescheck/commands.hpp"

namespace rescheck {

CommandStatus lint_suite(const SuiteOptions& options) {
  const Suite suite = load_suite(options.paths, options.named_language());
  const std::vector<std::string> problems = lint(suite);
  for (const std::string& problem : problems) write_stdout(problem + "\n");
  write_stdout(fmt::format("{} in {}\n", count_of(problems.size(), "problem"), count_of(suite.cases.size(), "case")));
  return problems.empty() ? kAsExpected : kFoundFailure;
}

CommandStatus list_rules(const SuiteOptions& options) {
  const Suite suite = load_suite(options.paths, options.named_language());
  for (const auto& book : suite.books) {
    std::map<std::string_view, std::string> cases_by_rule;
    for (const Case& each : suite.cases) {
      if (each.language != &book.rules.language()) continue;
      for (const std::string& id : each.rules) cases_by_rule[id] += fmt::format("    {}\n", each.id);
    }
    for (const Rule& rule : book.rules.rules()) {
      const std::string feature = rule.feature.empty() ? "" : ", feature " + rule.feature;
      const std::string& cases = cases_by_rule[rule.id];
      write_stdout(fmt::format("{} ({}{})\n  {}\n{}", rule.id, to_string(rule.level), feature, rule.text,
                               cases.empty() ? "    (no case)\n" : cases));
    }
  }
  return kAsExpected;
}

}  // namespace rescheck
