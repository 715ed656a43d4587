#include "harness/suite/selection.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <charconv>
#include <set>

#include "harness/suite/id_pattern.hpp"
#include "interp/core/errors.hpp"
#include "interp/core/suggest.hpp"
#include "interp/core/visible.hpp"

namespace rescheck {

Shard parse_shard(std::string_view text) {
  Shard shard = {0, 0};
  const char* slash = std::from_chars(text.begin(), text.end(), shard.index).ptr;
  const bool is_whole =
      slash != text.end() && *slash == '/' && std::from_chars(slash + 1, text.end(), shard.count).ptr == text.end();
  if (!is_whole || shard.index < 1 || shard.index > shard.count) {
    throw UserError(fmt::format("--shard needs I/N with I from 1 to N, such as 1/4, not `{}`", visible(text)));
  }
  return shard;
}

SelectedCases select_cases(const Suite& suite, const Selection& selection) {
  for (const std::string& filter : selection.filters) {
    if (std::none_of(suite.cases.begin(), suite.cases.end(), [&](auto& each) { return id_matches(filter, each.id); })) {
      throw UserError(fmt::format(
          "the filter `{}` matches no case; it must match a whole id, such as `{}`, and `*` stands for any text",
          visible(filter), suite.cases.front().id));
    }
  }
  SelectedCases selected;
  std::size_t eligible = 0;
  for (std::size_t index = 0; index < suite.cases.size(); ++index) {
    const Case& each = suite.cases[index];
    const auto matches = [&](const std::string& filter) { return id_matches(filter, each.id); };
    if (!selection.filters.empty() && std::none_of(selection.filters.begin(), selection.filters.end(), matches))
      continue;
    if (selection.ids && !selection.ids->contains(each.id)) continue;
    if (each.level > selection.level) {
      ++selected.beyond_level;
    } else if (eligible++ % selection.shard.count == selection.shard.index - 1) {
      selected.indices.push_back(index);
    }
  }
  if (eligible == 0 && selected.beyond_level > 0) {
    throw UserError(
        fmt::format("every chosen case is beyond the level {}; add --level may", to_string(selection.level)));
  }
  return selected;
}

void check_features(const Suite& suite, const std::vector<std::string>& features) {
  std::set<std::string_view> known;
  for (const auto& book : suite.books) known.insert(book.rules.features().begin(), book.rules.features().end());
  for (const Case& each : suite.cases) known.insert(each.features.begin(), each.features.end());
  for (const std::string& feature : features) {
    if (!known.contains(feature))
      throw UserError(describe_unknown("feature", feature, std::vector(known.begin(), known.end())));
  }
}

}  // namespace rescheck
