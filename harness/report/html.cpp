#include "harness/report/html.hpp"

#include <fmt/format.h>

#include <map>

#include "harness/report/causes.hpp"
#include "harness/report/evidence_markup.hpp"
#include "harness/report/explanation.hpp"
#include "harness/report/markup.hpp"
#include "harness/report/next_operators.hpp"
#include "harness/report/page_files.hpp"

namespace rescheck {
namespace {

constexpr std::string_view kFilters = R"(<form id="filters" hidden>
<input id="search" type="search" placeholder="Filter by rule, case or program" aria-label="Filter">
<label>Level <select id="level"><option value="">all</option><option>must</option><option>should</option>
<option>may</option></select></label>
<label><input id="broken" type="checkbox"> Only rules with a failure</label>
</form>
)";

std::string score_markup(const Score& score) {
  if (score.judged == 0) return R"(<span class="aside">not run</span>)";
  return fmt::format(R"(<span class="{}">{}/{}</span>)", score.right == score.judged ? "good" : "bad", score.right,
                     score.judged);
}

class HtmlReport {
 public:
  HtmlReport(const Result& result, const std::optional<SiteLinks>& site) : result_(result), site_(site) {}

  [[nodiscard]] std::string body() const {
    std::string sections(kFilters);
    for (const std::string& name : result_.implementations()) sections += implementation_section(name);
    for (const auto& [language, rules] : result_.rules) sections += rules.empty() ? "" : rules_section(language, rules);
    return sections;
  }

 private:
  [[nodiscard]] std::string rule_name(const std::string& language, const std::string& id) const {
    std::string name = fmt::format(R"(<code class="id">{}</code>)", escape_markup(id));
    if (!site_ || result_.find_rule(language, id) == nullptr) return name;
    return fmt::format(R"(<a href="{}">{}</a>)", site_->rule(language, id), name);
  }

  [[nodiscard]] std::string try_link(const std::string& language, const Evidence& evidence) const {
    constexpr std::size_t kLongestCharacter = 4;
    const bool may_be_cut = evidence.input.size() + kLongestCharacter > Evidence::kKeptInput;
    if (!site_ || may_be_cut) return "";
    const Program program = {evidence.control.value_or(evidence.code), evidence.input, evidence.files};
    return fmt::format(R"(<p><a href="{}&amp;step=0">Step through it in the playground</a></p>)",
                       site_->playground(language, program));
  }

  /// No command runs a rewritten case.
  static std::string rerun_markup(const CaseResult& failure, std::string_view label) {
    return failure.is_rewritten() ? "" : labelled_pre(label, code_markup(failure.evidence->rerun), "command");
  }

  [[nodiscard]] std::string case_element(const CaseResult& each) const {
    std::string details;
    for (const std::string& id : each.rules) {
      const Rule* rule = result_.find_rule(each.language, id);
      details +=
          fmt::format("<p>{} {}</p>", rule_name(each.language, id), rule == nullptr ? "" : prose_markup(rule->text));
    }
    if (each.evidence) {
      details += evidence_markup(*each.evidence, "Program") + rerun_markup(each, "Rerun") +
                 try_link(each.language, *each.evidence);
    }
    return fmt::format(
        R"(<details class="case" data-level="{0}"><summary><span class="verdict {1}">{1}</span> <code class="id">{2}</code>
{3} <span class="aside">{4}</span></summary>{5}<p class="aside">{6}:{7}</p></details>
)",
        to_string(each.level), to_string(each.verdict), escape_markup(each.id), level_markup(each.level),
        prose_markup(each.reason), details, escape_markup(each.file), each.line);
  }

  [[nodiscard]] std::string case_list(const std::vector<const CaseResult*>& cases) const {
    std::string list;
    for (const CaseResult* each : cases) list += case_element(*each);
    return fmt::format(R"(<details class="cases"><summary>{}</summary>{}</details>)", count_of(cases.size(), "case"),
                       list);
  }

  [[nodiscard]] std::string cause_element(const Cause& cause, std::size_t number) const {
    const CaseResult& source = *cause.source;
    const Evidence& smallest = cause.reduced != nullptr ? *cause.reduced : *source.evidence;
    const Rule* rule = result_.find_rule(source.language, cause.rule);
    const std::string title = rule == nullptr ? escape_markup(cause.title())
                                              : rule_name(source.language, rule->id) + " " + level_markup(rule->level);
    const std::string_view kind = cause.kind == Cause::Kind::missing_operator
                                      ? "An operator is missing, or never works: "
                                  : cause.kind == Cause::Kind::habit ? "A habit breaks this rule: "
                                                                     : "";
    return fmt::format(R"(<article class="cause"><header><h3><span class="number">{}</span> {}</h3><p>{}{}</p></header>
{}{}{}{}</article>
)",
                       number, title, kind, prose_markup(cause.explanation),
                       evidence_markup(smallest, "Smallest program"),
                       rerun_markup(source, cause.reduced != nullptr ? "Rerun the case that it came from" : "Rerun"),
                       try_link(source.language, smallest), case_list(cause.cases));
  }

  [[nodiscard]] std::string verdict_group(const std::string& name, Verdict verdict, std::string_view title) const {
    std::vector<const CaseResult*> cases;
    for (const CaseResult& each : result_.cases) {
      if (each.implementation == name && each.verdict == verdict) cases.push_back(&each);
    }
    if (cases.empty()) return "";
    return fmt::format("<article class=\"cause\"><header><h3>{}</h3></header>{}</article>\n", title, case_list(cases));
  }

  [[nodiscard]] std::string remarks(const std::string& name) const {
    std::string markup;
    if (const std::string missing = format_missing_operators(result_, name, true); !missing.empty())
      markup += fmt::format("<h3>Operators to write</h3><p class=\"lines\">{}</p>\n", prose_markup(missing));
    std::string habits;
    for (const HabitNote& habit : result_.habits_of(name))
      habits += fmt::format("<li>It {}.</li>", prose_markup(habit.text));
    return habits.empty() ? markup : markup + fmt::format("<h3>Habits that were allowed for</h3><ul>{}</ul>\n", habits);
  }

  [[nodiscard]] std::string implementation_section(const std::string& name) const {
    const auto causes = find_causes(result_, name, true);
    std::string section = fmt::format("<section><h2>{}: {}</h2>\n<p class=\"scores\">", escape_markup(name),
                                      causes.empty() ? "no wrong result" : count_of(causes.size(), "cause"));
    for (const Level level : kLevels)
      section += fmt::format("<span>{} {}</span> ", level_markup(level), score_markup(result_.score(name, level)));
    section += "</p>\n";
    for (const std::string& problem : result_.problems_of(name))
      section += fmt::format("<p class=\"notice bad\">{}</p>\n", prose_markup(problem));
    for (const std::string& note : result_.notes_of(name))
      section += fmt::format("<p class=\"notice\">{}</p>\n", prose_markup(note));
    std::size_t number = 0;
    for (const Cause& cause : causes) section += cause_element(cause, ++number);
    return section + verdict_group(name, Verdict::unexpected_pass, "Listed as known failures, but passing") +
           verdict_group(name, Verdict::skip, "Not judged") + remarks(name) + "</section>\n";
  }

  [[nodiscard]] std::string rules_section(const std::string& language, const std::vector<Rule>& rules) const {
    std::map<std::pair<std::string_view, std::string_view>, Score> scores;
    for (const CaseResult& each : result_.cases) {
      if (each.language != language) continue;
      for (const std::string& id : each.rules) scores[{id, each.implementation}].add(each.verdict);
    }
    const auto names = result_.implementations();
    std::string table = fmt::format("<section><h2>Rules of {}</h2>\n<table class=\"rules\"><thead><tr><th>Rule</th>",
                                    escape_markup(language));
    for (const std::string& name : names) table += fmt::format("<th>{}</th>", escape_markup(name));
    table += "</tr></thead><tbody>\n";
    for (const Rule& rule : rules) {
      table += fmt::format(R"(<tr class="rule" data-level="{}"><th>{} {}<p>{}</p></th>)", to_string(rule.level),
                           rule_name(language, rule.id), level_markup(rule.level), prose_markup(rule.text));
      for (const std::string& name : names) table += fmt::format("<td>{}</td>", score_markup(scores[{rule.id, name}]));
      table += "</tr>\n";
    }
    return table + "</tbody></table></section>\n";
  }

  const Result& result_;
  const std::optional<SiteLinks>& site_;
};

}  // namespace

std::string render_html(const Result& result, const std::optional<SiteLinks>& site) {
  return fmt::format(R"(<!DOCTYPE html>
<html lang="en"><head><meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; script-src 'unsafe-inline'">
<title>Conformance report</title><style>{}{}</style></head>
<body><main><h1>Conformance report{}</h1><p id="summary">{} <span class="aside">({})</span></p>
{}</main><script type="module">{}</script></body></html>
)",
                     page_file("theme.css"), page_file("report.css"),
                     result.is_incomplete() ? R"( <span class="bad">(incomplete)</span>)" : "", result.summary().line(),
                     escape_markup(result.versions()), HtmlReport(result, site).body(), page_file("report.js"));
}

}  // namespace rescheck
