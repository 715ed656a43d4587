#pragma once

#include <string>
#include <vector>

#include "harness/suite/level.hpp"

namespace rescheck {

struct Rule {
  std::string id;
  Level level = Level::must;
  /// The optional feature that the rule is part of, or empty.
  std::string feature;
  std::string text;
  std::size_t line = 0;
  /// The habits that break it. The harness reads through them, so only a case that cites the rule depends on it.
  std::vector<std::string> broken_by = {};
};

}  // namespace rescheck
