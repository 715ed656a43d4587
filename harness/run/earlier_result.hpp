#pragma once

#include <set>
#include <string>
#include <vector>

#include "harness/run/known_failures.hpp"

namespace rescheck {

/// The result whose failures are to be run again.
class EarlierResult {
 public:
  /// Where it holds several implementations, takes the one of this name. Throws `UserError` if there is none.
  EarlierResult(Result result, std::string file, std::string implementation);

  /// Null when it has no case.
  [[nodiscard]] const Language* language() const;
  [[nodiscard]] Level level() const { return level_; }

  /// With those that an incomplete run did not reach.
  /// Throws `UserError` for a failure that is neither in the suite nor among `other_ids`.
  [[nodiscard]] std::set<std::string> failed_ids(const Suite& suite, const KnownFailures::OtherIds& other_ids) const;

  /// The cases that passed, as this implementation's. Without them, every rule would look broken.
  [[nodiscard]] std::vector<CaseResult> passes() const;

 private:
  std::string file_;
  std::string implementation_;
  Level level_;
  std::vector<CaseResult> cases_;
  std::vector<CaseResult> further_cases_;
};

}  // namespace rescheck
