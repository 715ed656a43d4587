#include <fmt/format.h>

#include <map>

#include "harness/report/explanation.hpp"
#include "harness/suite/lint.hpp"
#include "harness/system/files.hpp"
#include "tools/rescheck/commands.hpp"

namespace rescheck {
namespace {

Suite suite_to_inspect(const SuiteOptions& options) {
  const Language* language = options.named_language();
  return language != nullptr ? load_possibly_empty_suite(options.paths, *language) : load_suite(options.paths, nullptr);
}

}  // namespace

CommandStatus lint_suite(const SuiteOptions& options) {
  const Suite suite = suite_to_inspect(options);
  const Language& language = suite.books.front().rules.language();
  try_out_reference_of(suite);
  const std::vector<std::string> problems = lint(suite);
  if (!language.is_built_in()) {
    write_stdout(
        "NOTE The reference is another program, so rule coverage is not measured. A case is held only to the "
        "rules that it cites.\n");
  }
  for (const std::string& problem : problems) write_stdout(problem + "\n");
  write_stdout(fmt::format("{} in {}\n", count_of(problems.size(), "problem"), count_of(suite.cases.size(), "case")));
  return problems.empty() ? kAsExpected : kFoundFailure;
}

CommandStatus list_rules(const SuiteOptions& options) {
  const Suite suite = suite_to_inspect(options);
  for (const auto& book : suite.books) {
    if (book.rules.file().empty()) write_stdout(fmt::format("{} has no rules.yaml\n", book.rules.language().name));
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
