#include "harness/site/site.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "harness/protocol/json_bytes.hpp"
#include "harness/report/explanation.hpp"
#include "harness/report/markup.hpp"
#include "harness/report/page_files.hpp"
#include "harness/site/examples.hpp"
#include "harness/site/language_page.hpp"

namespace rescheck {
namespace site {
namespace {

constexpr std::string_view kNoPlayground =
    R"(<p class="notice">This site has no playground, because the rescheck that wrote it was built without Emscripten.
In a checkout of rescheck, <code>tools/site --out DIR</code> installs it and writes the whole site.</p>)";

std::string language_card(const Context& context, const RuleBook& rules) {
  const Language& language = rules.language();
  const Case* showpiece = showpiece_of(context.suite, rules);
  const auto cases = static_cast<std::size_t>(std::ranges::count(context.suite.cases, &language, &Case::language));
  return fmt::format(
      R"(<section class="card"><h2><a href="{}">{}</a> <span class="aside">{}, {}</span></h2><p>{}</p>{}</section>
)",
      context.links.language(language.name), escape_markup(language.title), count_of(rules.rules().size(), "rule"),
      count_of(cases, "case"), prose_markup(rules.summary()),
      showpiece != nullptr ? example_markup(context, *showpiece) : "");
}

Page home_page(const Context& context) {
  std::string cards;
  for (const Suite::Book& book : context.suite.books) cards += language_card(context, book.rules);
  return {"index.html", "rescheck: executable specifications",
          fmt::format(R"(<main id="content" class="column"><h1>Executable specifications</h1>
<p class="lead">The rules of some small stack languages, for people who write interpreters. Every example is a test case
that the reference interpreter passes, and <code>rescheck run</code> holds your own interpreter to all of them.</p>
{}{}<h2>How binding a rule is</h2>{}</main>)",
                      context.has_playground ? "" : kNoPlayground, cards, levels_markup())};
}

Page playground_page(const Context& context) {
  Page page = {"playground.html", "Playground", std::string(page_file("playground.html"))};
  if (context.has_playground) {
    page.head = R"(<link rel="stylesheet" href="playground.css"><script type="module" src="playground.js"></script>)";
  } else {
    page.body = fmt::format(R"(<main id="content" class="column"><h1>Playground</h1>{}</main>)", kNoPlayground);
  }
  return page;
}

/// The `Language` of assets/types.d.ts.
Json language_data(const Suite& suite, const RuleBook& rules) {
  const Language& language = rules.language();
  const Case* showpiece = showpiece_of(suite, rules);
  Json data = {{"name", language.name},
               {"title", language.title},
               {"has_modules", language.has_modules},
               {"rules", Json::array()},
               {"operators", Json::array()}};
  put_bytes(data["example"], "code", showpiece != nullptr ? showpiece->program.code : "");
  put_bytes(data["example"], "stdin", showpiece != nullptr ? showpiece->program.input : "");
  for (const Rule& rule : rules.rules())
    data["rules"].push_back(
        {{"id", rule.id}, {"level", to_string(rule.level)}, {"feature", rule.feature}, {"text", rule.text}});
  for (const OperatorNote& note : rules.operators())
    data["operators"].push_back(
        {{"spellings", note.spellings}, {"name", note.name}, {"effect", note.effect}, {"rule", note.rule}});
  return data;
}

/// A script rather than JSON, which a page that was opened from disk could not fetch.
std::string spec_script(const Suite& suite) {
  Json languages = Json::array();
  for (const Suite::Book& book : suite.books) languages.push_back(language_data(suite, book.rules));
  return fmt::format("const LANGUAGES = {};\n", languages.dump(-1, ' ', true, Json::error_handler_t::replace));
}

}  // namespace
}  // namespace site

SiteFiles render_site(const Suite& suite, const std::optional<SiteFiles>& reference) {
  SiteFiles files = reference.value_or(SiteFiles());
  for (const auto& [folder, name, content] : page_files()) {
    if (folder == "site" || name == "theme.css") files[std::string(name)] = content;
  }
  files["spec.js"] = site::spec_script(suite);

  const site::Context context = {suite, reference.has_value()};
  std::vector pages = {site::home_page(context), site::playground_page(context)};
  for (const Suite::Book& book : suite.books) pages.push_back(site::language_page(context, book.rules));
  for (const site::Page& page : pages) files[page.file] = site::in_frame(context, page);
  return files;
}

}  // namespace rescheck
