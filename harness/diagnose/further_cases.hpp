#pragma once

#include <optional>

#include "harness/report/result.hpp"
#include "harness/suite/suite.hpp"

namespace rescheck {

/// Chooses shipped cases that a run left out, and that could clear a rule.
class FurtherCases {
 public:
  FurtherCases(const Suite& suite, const Language& language, Level level)
      : suite_(suite), language_(language), level_(level) {}

  /// Enough that each of these rules has a few cases of its own in the result. They last as long as this object.
  std::vector<const Case*> choose(const Result& result, const std::vector<std::string>& rules);

 private:
  /// Those within the level first, and then the shortest.
  std::vector<const Case*> shipped_cases_of(const std::string& rule);

  const Suite& suite_;
  const Language& language_;
  const Level level_;
  std::optional<Suite> shipped_;
};

}  // namespace rescheck
