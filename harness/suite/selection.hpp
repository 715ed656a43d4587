#pragma once

#include <optional>
#include <set>
#include <string>
#include <string_view>
#include <vector>

#include "harness/suite/suite.hpp"

namespace rescheck {

/// Part `index` of `count`, counting from 1.
struct Shard {
  std::size_t index = 1;
  std::size_t count = 1;
};

/// Reads `I/N`. Throws `UserError`.
Shard parse_shard(std::string_view text);

struct Selection {
  Level level = Level::may;
  /// A case must match one of these, if there are any.
  std::vector<std::string> filters = {};
  Shard shard = {};
  /// If given, only the cases with these ids.
  std::optional<std::set<std::string>> ids = std::nullopt;
};

struct SelectedCases {
  /// Indices into the suite's cases.
  std::vector<std::size_t> indices;
  /// How many cases that match the filters are beyond the level.
  std::size_t beyond_level = 0;
};

/// Throws `UserError` when a filter matches nothing, or nothing is left to share out.
SelectedCases select_cases(const Suite& suite, const Selection& selection);

/// Throws `UserError` for a feature that neither the rules nor a case names.
void check_features(const Suite& suite, const std::vector<std::string>& features);

}  // namespace rescheck
