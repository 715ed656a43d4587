#include "harness/diagnose/symptoms.hpp"

#include <algorithm>

namespace rescheck {

std::vector<std::string> rules_shown_by(const Language& language, const Evidence& evidence,
                                        const std::vector<std::string>& rules) {
  const auto could_explain = language.examples.could_explain;
  const Expectation& expected = evidence.expected;
  const Outcome& actual = evidence.actual;
  if (could_explain == nullptr || expected.error || actual.status != Status::finished) return {};
  const std::string wanted = expected.output + '\n' + expected.stack.value_or("");
  const std::string printed = actual.output + '\n' + (expected.stack ? actual.stack.value_or("") : "");
  std::vector<std::string> shown;
  std::ranges::copy_if(rules, std::back_inserter(shown),
                       [&](const std::string& id) { return could_explain(id, wanted, printed); });
  if (shown.size() == rules.size()) shown.clear();
  return shown;
}

bool narrow_by_output(const Language& language, Reduction& failure) {
  std::vector<std::string> shown = rules_shown_by(language, failure.evidence, failure.relies_on);
  if (shown.empty()) return false;
  failure.relies_on = std::move(shown);
  return true;
}

}  // namespace rescheck
