#include "harness/site/language_page.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cctype>

#include "harness/report/markup.hpp"
#include "harness/site/examples.hpp"

namespace rescheck::site {
namespace {

std::string anchor_of(const Chapter& chapter) {
  std::string anchor = "chapter-";
  for (const unsigned char byte : chapter.title)
    anchor += std::isalnum(byte) != 0 ? static_cast<char>(std::tolower(byte)) : '-';
  return anchor;
}

std::string spelling_markup(const std::string& spelling) {
  if (spelling == " ") return R"(<span class="escape">space</span>)";
  return code_markup(spelling);
}

class LanguagePage {
 public:
  LanguagePage(const Context& context, const RuleBook& rules)
      : context_(context),
        rules_(rules),
        examples_(choose_examples(context.suite, rules)),
        chapters_(rules.chapters()) {
    if (chapters_.empty()) chapters_.push_back({"Rules", "", 0, rules.rules().size()});
  }

  [[nodiscard]] std::string body() const {
    std::string contents;
    std::string sections;
    for (const Chapter& chapter : chapters_) {
      contents += fmt::format(R"(<li><a href="#{}">{}</a></li>)", anchor_of(chapter), escape_markup(chapter.title));
      sections += chapter_section(chapter);
    }
    return fmt::format(R"(<div class="book"><nav id="chapters" aria-label="Chapters"><ol>{}</ol></nav>
<main id="content">{}{}</main></div>)",
                       contents, introduction(), sections);
  }

 private:
  [[nodiscard]] std::string link_to(const std::string& rule) const {
    return context_.links.rule(rules_.language().name, rule);
  }

  [[nodiscard]] std::string introduction() const {
    std::string markup = fmt::format("<h1>{}</h1><p class=\"lead\">{}</p>\n", escape_markup(rules_.language().title),
                                     prose_markup(rules_.summary()));
    if (const Case* showpiece = showpiece_of(context_.suite, rules_)) markup += example_markup(context_, *showpiece);
    markup +=
        "<p>An example shows what a program prints, its final stack with the top on the right, or how it fails. "
        "A rule's level says how binding it is.</p>" +
        levels_markup();
    if (!rules_.features().empty()) markup += "<p>An interpreter is free to lack these features.</p>";
    for (const std::string& feature : rules_.features()) {
      markup += fmt::format(R"(<dl class="levels"><dt><span class="feature">{}</span></dt><dd>{}</dd></dl>)",
                            escape_markup(feature), prose_markup(rules_.description_of(feature)));
    }
    if (rules_.operators().empty()) return markup;
    markup +=
        R"(<h2>Operators</h2><p>Each chapter lists its operators with their stack effects. In <code>a b -- sum</code> the
operands stand before the dashes and the results after them, with the top of the stack on the right. <code>...</code>
stands for any number of items.</p><p class="keys">)";
    for (const OperatorNote& note : rules_.operators()) {
      for (const std::string& spelling : note.spellings) {
        markup += fmt::format(R"(<a href="{}" title="{}"><kbd>{}</kbd></a> )", link_to(note.rule),
                              escape_markup(note.name), spelling_markup(spelling));
      }
    }
    return markup + "</p>\n";
  }

  [[nodiscard]] std::string operator_table(std::span<const Rule> rules) const {
    std::string rows;
    for (const OperatorNote& note : rules_.operators()) {
      if (std::ranges::count(rules, note.rule, &Rule::id) == 0) continue;
      rows += "<tr><td>";
      for (const std::string& spelling : note.spellings)
        rows += fmt::format("<kbd>{}</kbd> ", spelling_markup(spelling));
      rows += fmt::format("</td><td><a href=\"{}\">{}</a></td><td><code>{}</code></td></tr>\n", link_to(note.rule),
                          escape_markup(note.name), escape_markup(note.effect));
    }
    if (rows.empty()) return "";
    return fmt::format(
        R"(<table class="operators"><thead><tr><th>Operator</th><th>Name</th><th>Stack effect</th></tr></thead>
<tbody>{}</tbody></table>
)",
        rows);
  }

  [[nodiscard]] std::string rule_section(const Rule& rule) const {
    std::string examples;
    if (const auto found = examples_.find(rule.id); found != examples_.end()) {
      for (const Case* each : found->second) examples += example_markup(context_, *each);
    }
    const std::string feature =
        rule.feature.empty() ? "" : fmt::format(R"( <span class="feature">{}</span>)", escape_markup(rule.feature));
    return fmt::format(R"(<section class="rule" id="{0}"><h3><a href="{1}"><code class="id">{0}</code></a> {2}{3}</h3>
<p>{4}</p>
{5}</section>
)",
                       escape_markup(rule.id), link_to(rule.id), level_markup(rule.level), feature,
                       prose_markup(rule.text), examples);
  }

  [[nodiscard]] std::string chapter_section(const Chapter& chapter) const {
    const auto rules = std::span(rules_.rules()).subspan(chapter.first, chapter.end - chapter.first);
    std::string section = fmt::format("<section id=\"{}\"><h2>{}</h2><p>{}</p>\n{}", anchor_of(chapter),
                                      escape_markup(chapter.title), prose_markup(chapter.text), operator_table(rules));
    for (const Rule& rule : rules) section += rule_section(rule);
    return section + "</section>\n";
  }

  const Context& context_;
  const RuleBook& rules_;
  std::map<std::string, std::vector<const Case*>> examples_;
  std::vector<Chapter> chapters_;
};

}  // namespace

Page language_page(const Context& context, const RuleBook& rules) {
  const Language& language = rules.language();
  return {.file = context.links.language(language.name),
          .title = fmt::format("The {} specification", language.title),
          .body = LanguagePage(context, rules).body(),
          .language = language.name};
}

}  // namespace rescheck::site
