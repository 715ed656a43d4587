#include "interp/core/suggest.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <cctype>
#include <numeric>
#include <vector>

#include "interp/core/visible.hpp"

namespace rescheck {
namespace {

/// The Levenshtein distance, ignoring the case of `typed`.
std::size_t edit_distance(std::string_view typed, std::string_view choice) {
  std::vector<std::size_t> row(choice.size() + 1);
  std::iota(row.begin(), row.end(), 0);
  for (const unsigned char letter : typed) {
    std::size_t diagonal = row[0]++;
    for (std::size_t column = 1; column < row.size(); ++column) {
      const std::size_t replaced = diagonal + (std::tolower(letter) == choice[column - 1] ? 0 : 1);
      diagonal = row[column];
      row[column] = std::min({replaced, row[column] + 1, row[column - 1] + 1});
    }
  }
  return row.back();
}

}  // namespace

std::string describe_unknown(std::string_view what, std::string_view name, std::span<const std::string_view> choices) {
  constexpr std::size_t kMaxListed = 30;
  const std::string shown = clipped(name, 80);
  std::string problem = fmt::format("unknown {} `{}`", what, visible(shown));

  std::string_view nearest;
  std::size_t best = std::max<std::size_t>(2, shown.size() / 3) + 1;
  for (const std::string_view choice : choices) {
    if (const std::size_t distance = edit_distance(shown, choice); distance < best && distance < choice.size()) {
      best = distance;
      nearest = choice;
    }
  }
  if (!nearest.empty()) return fmt::format("{}; did you mean `{}`?", problem, nearest);
  if (choices.empty() || choices.size() > kMaxListed) return problem;
  return fmt::format("{}; use one of: {}", problem, fmt::join(choices, ", "));
}

}  // namespace rescheck
