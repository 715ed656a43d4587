#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "harness/report/result.hpp"

namespace rescheck {

/// Failures that one mistake would explain.
struct Cause {
  /// The id of the suspected rule, or a few words when no rule stands out.
  std::string title;
  std::string explanation;
  /// The plainest example comes first.
  std::vector<const CaseResult*> cases;
};

/// Groups the cases that an implementation got wrong by the rule that most failures and fewest passes rely on. The
/// largest group comes first. Known failures shape the groups either way, and are listed only on request.
std::vector<Cause> likely_causes(const Result& result, std::string_view implementation, bool with_known_failures);

}  // namespace rescheck
