#include "harness/report/explanation.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "interp/core/visible.hpp"

namespace rescheck {
namespace {

constexpr std::size_t kMaxProgramBytes = 2000;
constexpr std::size_t kMaxStderrBytes = 800;
constexpr std::size_t kShownBeforeDifference = 40;
constexpr std::size_t kShownBytes = 100;

std::string show_program(std::string_view code) {
  if (code.empty()) return "(empty)";
  std::string shown = visible_lines(clipped(code, kMaxProgramBytes));
  if (shown.ends_with('\n')) shown.insert(shown.size() - 1, "\\n").pop_back();
  return shown;
}

/// Both texts around their first difference, with a caret under it.
void add_difference(std::vector<Detail>& details, std::string_view what, std::string_view expected,
                    std::string_view actual) {
  const auto common = static_cast<std::size_t>(
      std::mismatch(expected.begin(), expected.end(), actual.begin(), actual.end()).first - expected.begin());
  const std::size_t difference = std::min(char_boundary(expected, common), char_boundary(actual, common));
  const std::size_t start = char_boundary(expected, difference - std::min(difference, kShownBeforeDifference));
  const auto show = [&](std::string_view text) {
    return fmt::format("{} {}{}", what, start > 0 ? "..." : "",
                       visible_quoted(clipped(text.substr(start), kShownBytes)));
  };
  const std::size_t caret_column = display_width(show(expected.substr(0, difference))) - 1;
  details.push_back({"expected", show(expected), Detail::Tone::expected});
  details.push_back({"actual", show(actual) + "\n" + std::string(caret_column, ' ') + "^", Detail::Tone::actual});
}

std::string describe_ending(const Outcome& outcome) {
  std::string text(to_string(outcome.status));
  if (outcome.status == Status::error && !outcome.fault.kind.empty()) text += " " + outcome.fault.kind;
  if (!outcome.fault.message.empty()) text += ": " + outcome.fault.message;
  return visible(text);
}

void add_contrast(std::vector<Detail>& details, const Contrast& contrast) {
  if (contrast.is_bytes) return add_difference(details, contrast.subject, contrast.expected, contrast.actual);
  details.push_back({"expected", contrast.expected, Detail::Tone::expected});
  if (!contrast.actual.empty()) details.push_back({"actual", contrast.actual, Detail::Tone::actual});
}

void add_run(std::vector<Detail>& details, const Evidence& evidence) {
  if (!evidence.code_run.empty()) details.push_back({"ran as", show_program(evidence.code_run)});
  if (!evidence.input.empty()) details.push_back({"stdin", visible_quoted(clipped(evidence.input, kShownBytes))});
  for (const Contrast& contrast : contrasts_in(evidence)) add_contrast(details, contrast);
}

}  // namespace

std::vector<Contrast> contrasts_in(const Evidence& evidence) {
  const Expectation& expected = evidence.expected;
  const Outcome& actual = evidence.actual;
  const std::string stack = expected.stack ? "stack " + visible_quoted(clipped(*expected.stack, kShownBytes)) : "";
  std::vector<Contrast> contrasts;
  if (expected.error || actual.status != Status::finished) {
    const std::string ending = expected.error ? "error " + visible(*expected.error) : "finished";
    contrasts.push_back({"ending", stack.empty() ? ending : ending + ", " + stack, describe_ending(actual), false});
  }
  if (expected.output != actual.output) contrasts.push_back({"stdout", expected.output, actual.output, true});
  if (expected.stack && expected.stack != actual.stack && actual.status == Status::finished)
    contrasts.push_back(actual.stack ? Contrast{"stack", *expected.stack, *actual.stack, true}
                                     : Contrast{"stack", stack, "", false});
  return contrasts;
}

std::vector<Detail> explain_smallest(const Evidence& evidence) {
  std::vector<Detail> details = {{"smallest", show_program(evidence.code)}};
  add_run(details, evidence);
  return details;
}

std::vector<Detail> explain(const Result& result, const CaseResult& failure) {
  std::vector<Detail> details;
  for (const std::string& id : failure.rules) {
    const Rule* rule = result.find_rule(failure.language, id);
    details.push_back(
        {"rule", visible(rule == nullptr ? id : fmt::format("{} ({}): {}", id, to_string(rule->level), rule->text))});
  }
  if (const auto& evidence = failure.evidence) {
    details.push_back({"program", show_program(evidence->code)});
    if (evidence->control) details.push_back({"control", show_program(*evidence->control)});
    add_run(details, *evidence);
    std::string errors = visible_lines(clipped(evidence->actual.diagnostics, kMaxStderrBytes));
    errors.erase(errors.find_last_not_of('\n') + 1);
    if (!errors.empty()) details.push_back({"stderr", errors});
  }
  details.push_back({"case", fmt::format("{}:{}", visible(failure.file), failure.line)});
  if (failure.evidence && !failure.is_rewritten()) details.push_back({"rerun", visible(failure.evidence->rerun)});
  return details;
}

std::string format_details(const std::vector<Detail>& details) {
  constexpr std::size_t kLabelWidth = 10;
  std::string lines;
  for (const Detail& detail : details) {
    lines += fmt::format("  {:<{}}", detail.label, kLabelWidth);
    for (const char letter : detail.text) {
      lines += letter;
      if (letter == '\n') lines.append(2 + kLabelWidth, ' ');
    }
    lines += '\n';
  }
  return lines;
}

std::string count_of(std::size_t count, std::string_view noun) {
  return fmt::format("{} {}{}", count, noun, count == 1 ? "" : "s");
}

}  // namespace rescheck
