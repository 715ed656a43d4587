#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "harness/report/fault_model.hpp"

namespace rescheck {

/// Failures that one fault explains.
struct Cause {
  enum class Kind { fault, habit, missing_operator, flaky };

  Kind kind = Kind::fault;
  /// The rule that is broken. Empty when none can be blamed.
  std::string rule;
  /// For a fault, the rule that its failures have in common, even if that cannot be blamed.
  std::string suspect;
  /// The rule's text, or what stands in for it.
  std::string explanation;
  /// The plainest example comes first.
  std::vector<const CaseResult*> cases;
  /// The smallest program that is known to show it, and how that failed if it is no case.
  std::string program;
  const Evidence* reduced = nullptr;
  /// The case that was reduced to it, or else the shortest.
  const CaseResult* source = nullptr;

  [[nodiscard]] std::string title() const {
    if (kind == Kind::flaky) return "the target is flaky";
    return rule.empty() ? "no single rule" : rule;
  }
};

/// Groups the cases that an implementation got wrong by cause, the largest group first. It uses only what the result
/// holds. Known failures shape the groups either way, and are listed only on request.
std::vector<Cause> find_causes(const Result& result, std::string_view implementation, bool with_known_failures);

}  // namespace rescheck
