#include "harness/report/badge.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>

#include "harness/report/markup.hpp"
#include "interp/core/visible.hpp"

namespace rescheck {
namespace {

constexpr std::size_t kRowHeight = 20;
constexpr std::size_t kRowGap = 2;
constexpr std::size_t kPadding = 6;
constexpr std::string_view kRed = "#cf222e";

/// There is no font to measure, so each text is stretched to this width.
std::size_t text_width(std::string_view text) { return display_width(text) * 13 / 2; }

std::string_view colour_for(const Score& score) {
  if (score.judged == 0) return "#6e7781";
  if (score.right == score.judged) return "#1a7f37";
  return score.right * 10 >= score.judged * 9 ? "#9a6700" : kRed;
}

std::string badge_cell(std::size_t x, std::size_t y, std::string_view colour, const std::string& text) {
  return fmt::format(
      R"(<rect x="{}" y="{}" width="{}" height="{}" fill="{}"/><text x="{}" y="{}" textLength="{}">{}</text>)", x, y,
      text_width(text) + 2 * kPadding, kRowHeight, colour, x + kPadding, y + 14, text_width(text), escape_markup(text));
}

}  // namespace

std::string render_badge(const Result& result) {
  const auto names = result.implementations();
  std::vector<std::string_view> languages;
  for (const auto& [language, rules] : result.rules) languages.push_back(language);
  std::string rows;
  std::vector<std::string> titles;
  std::size_t width = 0;
  std::size_t y = 0;
  for (const std::string& name : names) {
    const std::string label =
        visible(names.size() > 1 ? clipped(name, 40) : fmt::format("{} conformance", fmt::join(languages, ", ")));
    const Score score = result.score(name);
    const bool is_incomplete = std::ranges::any_of(
        result.runs, [&](const RunInfo& run) { return run.implementation == name && run.is_incomplete; });
    const std::string value = is_incomplete ? "incomplete"
                                            : fmt::format("{}/{} at {}", score.right, score.judged,
                                                          to_string(result.first_run_of(name).level));
    const std::size_t label_width = text_width(label) + 2 * kPadding;
    rows += badge_cell(0, y, "#555", label) +
            badge_cell(label_width, y, is_incomplete ? kRed : colour_for(score), value) + "\n";
    titles.push_back(fmt::format("{}: {}", label, value));
    width = std::max(width, label_width + text_width(value) + 2 * kPadding);
    y += kRowHeight + kRowGap;
  }
  return fmt::format(R"(<svg xmlns="http://www.w3.org/2000/svg" width="{}" height="{}" role="img">
<title>{}</title>
<g fill="#fff" font-family="Verdana,DejaVu Sans,sans-serif" font-size="11">
{}</g>
</svg>
)",
                     width, y - kRowGap, escape_markup(fmt::format("{}", fmt::join(titles, "; "))), rows);
}

}  // namespace rescheck
