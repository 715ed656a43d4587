#include "harness/report/evidence_markup.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "harness/report/explanation.hpp"
#include "harness/report/markup.hpp"
#include "interp/core/visible.hpp"

namespace rescheck {
namespace {

constexpr std::size_t kMaxCodeBytes = 2000;
constexpr std::size_t kMaxDifferenceBytes = 600;
constexpr std::size_t kContextBytes = 200;
constexpr std::string_view kNothing = R"(<span class="aside">nothing</span>)";

std::string omission(std::size_t bytes) {
  return bytes == 0 ? "" : fmt::format(R"(<span class="aside">[{} left out]</span>)", count_of(bytes, "byte"));
}

std::string start_of(std::string_view bytes, std::size_t most, std::string (*markup)(std::string_view)) {
  const std::size_t shown = bytes.size() <= most ? bytes.size() : char_boundary(bytes, most);
  return markup(bytes.substr(0, shown)) + omission(bytes.size() - shown);
}

/// A piece of an output that more may follow, so that a line feed at its end breaks the line.
std::string piece_markup(std::string_view bytes) { return output_markup(bytes) + (bytes.ends_with('\n') ? "\n" : ""); }

/// Marks what lies between the start and the end that the text shares with the other.
std::string marked_against(std::string_view text, std::string_view other) {
  if (text.empty()) return std::string(kNothing);
  const auto same_start = static_cast<std::size_t>(std::ranges::mismatch(text, other).in1 - text.begin());
  const std::size_t from = std::min(char_boundary(text, same_start), char_boundary(other, same_start));
  const auto rest = static_cast<std::ptrdiff_t>(std::min(text.size(), other.size()) - from);
  auto to =
      static_cast<std::size_t>(text.rend() - std::mismatch(text.rbegin(), text.rbegin() + rest, other.rbegin()).first);
  while (char_boundary(text, to) != to) ++to;
  const std::size_t first = char_boundary(text, from - std::min(from, kContextBytes));
  return fmt::format("{}{}<mark>{}</mark>{}", omission(first), piece_markup(text.substr(first, from - first)),
                     start_of(text.substr(from, to - from), kMaxDifferenceBytes, piece_markup),
                     start_of(text.substr(to), kContextBytes, output_markup));
}

std::string contrast_markup(const Contrast& contrast) {
  const auto side = [&](const std::string& own, const std::string& other) {
    if (contrast.is_bytes) return marked_against(own, other);
    return own.empty() ? std::string(kNothing) : escape_markup(own);
  };
  return fmt::format(
      R"(<div class="contrast">{}{}</div>)",
      labelled_pre(fmt::format("Expected {}", contrast.subject), side(contrast.expected, contrast.actual), "expected"),
      labelled_pre(fmt::format("Actual {}", contrast.subject), side(contrast.actual, contrast.expected), "actual"));
}

}  // namespace

std::string labelled_pre(std::string_view label, const std::string& content, std::string_view style) {
  return fmt::format(R"(<figure><figcaption>{}</figcaption><pre class="{}">{}</pre></figure>)", escape_markup(label),
                     style, content);
}

std::string bounded_code_markup(std::string_view bytes) {
  return bytes.empty() ? std::string(kNothing) : start_of(bytes, kMaxCodeBytes, code_markup);
}

std::string bounded_output_markup(std::string_view bytes) {
  return bytes.empty() ? std::string(kNothing) : start_of(bytes, kMaxCodeBytes, output_markup);
}

std::string surroundings_markup(std::string_view input, const std::vector<Program::File>& files) {
  std::string markup = input.empty() ? "" : labelled_pre("Input", bounded_output_markup(input));
  for (const auto& [path, content] : files) markup += labelled_pre("File " + path, bounded_code_markup(content));
  return markup;
}

std::string evidence_markup(const Evidence& evidence, std::string_view title) {
  std::string markup = labelled_pre(title, bounded_code_markup(evidence.code));
  if (evidence.control)
    markup += labelled_pre("Control: a program like it that must finish", bounded_code_markup(*evidence.control));
  if (!evidence.code_run.empty()) markup += labelled_pre("Ran as", bounded_code_markup(evidence.code_run));
  markup += surroundings_markup(evidence.input, evidence.files);
  for (const Contrast& contrast : contrasts_in(evidence)) markup += contrast_markup(contrast);
  std::string_view errors = evidence.actual.diagnostics;
  errors = errors.substr(0, errors.find_last_not_of('\n') + 1);
  return errors.empty() ? markup : markup + labelled_pre("Standard error", bounded_code_markup(errors));
}

}  // namespace rescheck
