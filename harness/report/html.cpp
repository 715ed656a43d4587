#include "harness/report/html.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <map>

#include "harness/report/causes.hpp"
#include "harness/report/explanation.hpp"
#include "harness/report/markup.hpp"

namespace rescheck {
namespace {

// The build turns page.css and page.js into string literals.
constexpr std::string_view kPageStyle =
#include "page.css.inc"
    ;
constexpr std::string_view kPageScript =
#include "page.js.inc"
    ;

constexpr std::string_view kFilters = R"(<form id="filters" hidden>
<input id="search" type="search" placeholder="Filter by rule, case or program" aria-label="Filter">
<label>Level <select id="level"><option value="">all</option><option>must</option><option>should</option>
<option>may</option></select></label>
<label><input id="broken" type="checkbox"> Only rules with a failure</label>
</form>
)";

/// A rule's sentence, with what stands between backticks set as code.
std::string sentence_element(std::string_view text) {
  std::string element = R"(<span class="sentence">)";
  while (std::count(text.begin(), text.end(), '`') >= 2) {
    const std::size_t open = text.find('`');
    const std::size_t close = text.find('`', open + 1);
    element += fmt::format("{}<code>{}</code>", escape_markup(text.substr(0, open)),
                           escape_markup(text.substr(open + 1, close - open - 1)));
    text.remove_prefix(close + 1);
  }
  return element + escape_markup(text) + "</span>";
}

std::string score_cell(const Score& score, bool with_meter) {
  if (score.judged == 0) return R"(<td class="none">not run</td>)";
  const std::string meter =
      with_meter ? fmt::format(R"(<meter max="{}" value="{}"></meter>)", score.judged, score.right) : "";
  return fmt::format(R"(<td class="{}">{}/{}{}</td>)", score.right == score.judged ? "good" : "bad", score.right,
                     score.judged, meter);
}

std::string scores_section(const Result& result) {
  std::string rows;
  for (const std::string& name : result.implementations()) {
    rows += fmt::format("<tr><th>{}</th>", escape_markup(name));
    for (const Level level : kLevels) rows += score_cell(result.score(name, level), true);
    rows += "</tr>\n";
  }
  return fmt::format(
      R"(<table id="scores"><thead><tr><th>Implementation</th><th>must</th><th>should</th><th>may</th></tr></thead>
<tbody>{}</tbody></table>
)",
      rows);
}

std::string case_element(const Result& result, const CaseResult& each, bool is_open) {
  constexpr std::array<std::string_view, 3> kToneClasses = {"plain", "expected", "actual"};
  std::string details;
  for (const Detail& detail : explain(result, each)) {
    // The parser drops a line feed that directly follows <pre>, so give it one to drop.
    details += fmt::format("<dt>{}</dt><dd><pre class=\"{}\">\n{}</pre></dd>", detail.label,
                           kToneClasses.at(static_cast<std::size_t>(detail.tone)), escape_markup(detail.text));
  }
  return fmt::format(
      R"(<details class="case" data-level="{0}"{1}><summary><span class="verdict {2}">{2}</span> <code>{3}</code>
<span class="level">{0}</span> {4}</summary><dl>{5}</dl></details>
)",
      to_string(each.level), is_open ? " open" : "", to_string(each.verdict), escape_markup(each.id),
      escape_markup(each.reason), details);
}

std::string group_element(std::string_view title, std::string_view explanation, std::size_t count,
                          const std::string& cases) {
  return fmt::format(R"(<details class="cause"><summary><code>{}</code> <span class="count">{}</span>
{}</summary>{}</details>
)",
                     escape_markup(title), count_of(count, "case"), sentence_element(explanation), cases);
}

std::string verdict_group(const Result& result, const std::string& name, Verdict verdict,
                          std::string_view explanation) {
  std::string cases;
  std::size_t count = 0;
  for (const CaseResult& each : result.cases) {
    if (each.implementation != name || each.verdict != verdict) continue;
    cases += case_element(result, each, false);
    ++count;
  }
  return count == 0 ? "" : group_element(to_string(verdict), explanation, count, cases);
}

std::string failures_section(const Result& result, const std::string& name) {
  const auto causes = likely_causes(result, name, true);
  std::string section = fmt::format("<h2>{}: {}</h2>\n", escape_markup(name),
                                    causes.empty() ? "no wrong result" : count_of(causes.size(), "likely cause"));
  for (const std::string& problem : result.problems_of(name))
    section += fmt::format("<p class=\"bad\">{}</p>\n", escape_markup(problem));
  for (const Cause& cause : causes) {
    std::string cases;
    for (const CaseResult* each : cause.cases) cases += case_element(result, *each, cases.empty());
    section += group_element(cause.title, cause.explanation, cause.cases.size(), cases);
  }
  return section + verdict_group(result, name, Verdict::unexpected_pass, "Listed as known failures, but they pass.") +
         verdict_group(result, name, Verdict::skip, "These were not judged.");
}

std::string rules_section(const Result& result, const std::string& language, const std::vector<Rule>& rules) {
  std::map<std::pair<std::string_view, std::string_view>, Score> scores;
  for (const CaseResult& each : result.cases) {
    if (each.language != language) continue;
    for (const std::string& id : each.rules) scores[{id, each.implementation}].add(each.verdict);
  }
  const auto names = result.implementations();
  std::string table = fmt::format("<h2>Rules of {}</h2>\n<table class=\"rules\"><thead><tr><th>Rule</th><th>Level</th>",
                                  escape_markup(language));
  for (const std::string& name : names) table += fmt::format("<th>{}</th>", escape_markup(name));
  table += "</tr></thead><tbody>\n";
  for (const Rule& rule : rules) {
    table += fmt::format(R"(<tr class="rule" data-level="{0}"><th><code>{1}</code> {2}</th><td>{0}</td>)",
                         to_string(rule.level), escape_markup(rule.id), sentence_element(rule.text));
    for (const std::string& name : names) table += score_cell(scores[{rule.id, name}], false);
    table += "</tr>\n";
  }
  return table + "</tbody></table>\n";
}

}  // namespace

std::string render_html(const Result& result) {
  std::string sections = scores_section(result) + std::string(kFilters);
  for (const std::string& name : result.implementations()) sections += failures_section(result, name);
  for (const auto& [language, rules] : result.rules) sections += rules_section(result, language, rules);
  return fmt::format(R"(<!DOCTYPE html>
<html lang="en"><head><meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; script-src 'unsafe-inline'">
<title>Conformance report</title><style>{}</style></head>
<body><h1>Conformance report</h1><p id="summary">{} <span class="sentence">({})</span></p>
{}<script>{}</script></body></html>
)",
                     kPageStyle, result.summary().line(), escape_markup(result.versions()), sections, kPageScript);
}

}  // namespace rescheck
