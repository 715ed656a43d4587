#include "harness/report/terminal.hpp"

#include <fmt/color.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <map>
#include <span>

#include "harness/report/causes.hpp"
#include "harness/report/explanation.hpp"
#include "harness/report/next_operators.hpp"
#include "interp/core/visible.hpp"

namespace rescheck {
namespace {

// With few failures there is room for them all. With more, one example for each cause reads better.
constexpr std::size_t kFewFailures = 10;
constexpr std::size_t kIdsListed = 5;
// Beyond so many, missing operators are work to be done rather than problems to be explained.
constexpr std::size_t kFewMissing = 5;

class TerminalReport {
 public:
  TerminalReport(const Result& result, const TerminalStyle& style)
      : result_(result), style_(style), shows_all_(style.verbose || result.summary().failed <= kFewFailures) {}

  std::string render() {
    const auto names = result_.implementations();
    for (const std::string& name : names) {
      if (names.size() > 1) text_ += paint(fmt::emphasis::bold, fmt::format("== {}", visible(name))) + "\n";
      add_paragraph(format_habits(result_.habits_of(name)));
      add_causes(name);
      add_paragraph(format_missing_operators(result_, name, style_.verbose));
      add_stale_entries(name);
      add_skips(name);
      add_remarks(name);
      add_scores(name);
    }
    const auto colour = result_.is_success() ? fmt::terminal_color::green : fmt::terminal_color::red;
    return text_ + paint(fg(colour), result_.summary().line()) + "\n";
  }

 private:
  [[nodiscard]] std::string paint(fmt::text_style style, const std::string& text) const {
    return style_.colour ? fmt::format(style, "{}", text) : text;
  }

  void add_headline(const CaseResult& failure) {
    std::string verdict(to_string(failure.verdict));
    std::transform(verdict.begin(), verdict.end(), verdict.begin(), ::toupper);
    text_ += fmt::format("{} {} ({}): {}\n", paint(fg(fmt::terminal_color::red), verdict), visible(failure.id),
                         to_string(failure.level), visible(failure.reason));
  }

  void add_paragraph(const std::string& lines) { text_ += lines.empty() ? "" : lines + "\n"; }

  void add_details(std::vector<Detail> details) {
    for (Detail& detail : details) {
      if (detail.tone == Detail::Tone::expected) detail.text = paint(fg(fmt::terminal_color::green), detail.text);
      if (detail.tone == Detail::Tone::actual) detail.text = paint(fg(fmt::terminal_color::red), detail.text);
    }
    text_ += format_details(details) + "\n";
  }

  void add_ids(std::span<const CaseResult* const> cases) {
    const std::size_t listed = style_.verbose ? cases.size() : std::min(cases.size(), kIdsListed);
    for (const CaseResult* each : cases.first(listed)) text_ += fmt::format("  {}\n", visible(each->id));
    if (listed < cases.size()) text_ += fmt::format("  and {} more (--verbose shows them)\n", cases.size() - listed);
  }

  /// Whatever their cause, a crash and a hang are worth knowing of by themselves.
  void add_abnormal_endings(std::span<const CaseResult* const> cases) {
    for (const auto& [verdict, label] : {std::pair{Verdict::crash, "Crashed"},
                                         {Verdict::timeout, "Timed out"},
                                         {Verdict::limit, "Stopped at a limit"}}) {
      std::vector<const CaseResult*> some;
      std::ranges::copy_if(cases, std::back_inserter(some),
                           [wanted = verdict](auto* each) { return each->verdict == wanted; });
      if (some.empty()) continue;
      text_ += fmt::format("{} in {} ({}: {}):\n", label, count_of(some.size(), "case"), to_string(verdict),
                           visible(clipped(some.front()->reason, 100)));
      add_ids(some);
    }
  }

  void add_cause(const Cause& cause, const std::string& heading) {
    text_ += fmt::format("{}\n{}\n\n", paint(fmt::emphasis::bold, heading), visible(cause.explanation));
    if (cause.cases.front()->is_rewritten())
      text_ += "It shows only in skipped cases, which were rewritten to print their stacks in another way.\n\n";
    const Evidence& plainest = *cause.cases.front()->evidence;
    if (cause.reduced != nullptr && cause.reduced->code != plainest.code) add_details(explain_smallest(*cause.reduced));
    const std::span<const CaseResult* const> cases = cause.cases;
    const std::size_t in_full = shows_all_ ? cases.size() : 1;
    for (const CaseResult* failure : cases.first(in_full)) {
      add_headline(*failure);
      add_details(explain(result_, *failure));
    }
    if (in_full == cases.size()) return;
    add_abnormal_endings(cases.subspan(in_full));
    std::vector<const CaseResult*> others;
    std::ranges::copy_if(cases.subspan(in_full), std::back_inserter(others),
                         [](auto* each) { return each->verdict == Verdict::fail; });
    if (!others.empty()) text_ += "Also failing for this cause:\n";
    add_ids(others);
    text_ += "\n";
  }

  void add_causes(const std::string& name) {
    std::vector<Cause> causes = find_causes(result_, name, false);
    const auto is_missing = [](const Cause& cause) { return cause.kind == Cause::Kind::missing_operator; };
    std::vector<const CaseResult*> waiting;
    if (!shows_all_ && static_cast<std::size_t>(std::ranges::count_if(causes, is_missing)) > kFewMissing) {
      for (const Cause& cause : causes) {
        if (is_missing(cause)) waiting.insert(waiting.end(), cause.cases.begin(), cause.cases.end());
      }
      std::erase_if(causes, is_missing);
    }
    std::size_t number = 0;
    for (const Cause& cause : causes) {
      add_cause(cause, fmt::format("Problem {} of {}, in {}: {}", ++number, causes.size(),
                                   count_of(cause.cases.size(), "case"), visible(cause.title())));
    }
    if (waiting.empty()) return;
    text_ +=
        paint(fmt::emphasis::bold, fmt::format("{} failed for want of an operator", count_of(waiting.size(), "case"))) +
        "\n";
    add_abnormal_endings(waiting);
  }

  void add_stale_entries(const std::string& name) {
    for (const CaseResult& each : result_.cases) {
      if (each.implementation == name && each.verdict == Verdict::unexpected_pass) add_headline(each);
    }
  }

  void add_remarks(const std::string& name) {
    for (const std::string& note : result_.notes_of(name))
      text_ += fmt::format("{} {}\n", paint(fg(fmt::terminal_color::yellow), "NOTE"), visible(note));
    for (const std::string& problem : result_.problems_of(name))
      text_ += fmt::format("{} {}\n", paint(fg(fmt::terminal_color::red), "FAIL"), visible(problem));
  }

  void add_skips(const std::string& name) {
    std::map<std::string_view, std::vector<const CaseResult*>> by_reason;
    for (const CaseResult& each : result_.cases) {
      if (each.implementation != name) continue;
      if (each.verdict == Verdict::skip) by_reason[each.reason].push_back(&each);
      if (each.verdict == Verdict::known_failure)
        by_reason["listed as a known failure, and still failing"].push_back(&each);
    }
    for (const auto& [reason, cases] : by_reason) {
      text_ += fmt::format("{} {}: {}\n", paint(fg(fmt::terminal_color::yellow), "SKIP"),
                           count_of(cases.size(), "case"), visible(reason));
      if (style_.verbose || cases.size() <= kIdsListed) add_ids(cases);
    }
  }

  void add_scores(const std::string& name) {
    const RunInfo& run = result_.first_run_of(name);
    std::vector<std::string> parts;
    for (const Level level : kLevels) {
      const Score score = result_.score(name, level);
      if (score.judged > 0) parts.push_back(fmt::format("{} {}/{}", to_string(level), score.right, score.judged));
    }
    if (run.beyond_level > 0) {
      parts.push_back(
          fmt::format("--level {} leaves out {}", to_string(run.level), count_of(run.beyond_level, "case")));
    }
    if (!parts.empty()) text_ += fmt::format("{}: {}\n", visible(name), fmt::join(parts, ", "));
  }

  const Result& result_;
  TerminalStyle style_;
  bool shows_all_;
  std::string text_;
};

}  // namespace

std::string render_terminal(const Result& result, const TerminalStyle& style) {
  return TerminalReport(result, style).render();
}

}  // namespace rescheck
