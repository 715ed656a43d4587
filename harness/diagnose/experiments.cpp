#include "harness/diagnose/experiments.hpp"

#include <fmt/format.h>

#include <algorithm>

namespace rescheck {

const CaseResult& Experiments::run(const Specimen& specimen) {
  const Case& each = specimen.as_case;
  std::string key = each.expected.stack ? "with stack" : "without stack";
  const auto add = [&](const std::string& part) { key += fmt::format(" {} {}", part.size(), part); };
  add(each.program.code);
  add(each.program.input);
  add(each.expected.output + each.expected.error.value_or(""));
  for (const auto& [path, content] : each.program.files) {
    add(path);
    add(content);
  }
  return results_.get(key, [&] {
    CaseResult result = runner_.run(each);
    return needs_missing_operator(result) ? skipped_case(each, implementation(), "it needs a missing operator")
                                          : result;
  });
}

bool Experiments::needs_missing_operator(const CaseResult& result) const {
  return std::ranges::find_first_of(result.operators, missing_operators_) != result.operators.end();
}

}  // namespace rescheck
