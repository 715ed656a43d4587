#include "harness/site/frame.hpp"

#include <fmt/format.h>

#include "harness/report/markup.hpp"
#include "harness/site/site.hpp"
#include "interp/core/version.hpp"

namespace rescheck::site {
namespace {

std::string navigation(const Context& context, const Page& page) {
  std::string links;
  const auto add = [&](const std::string& file, std::string_view title) {
    links += fmt::format(R"(<a href="{}"{}>{}</a>)", file, file == page.file ? R"( aria-current="page")" : "",
                         escape_markup(title));
  };
  for (const Suite::Book& book : context.suite.books)
    add(context.links.language(book.rules.language().name), book.rules.language().title);
  add("playground.html", "Playground");
  return links;
}

}  // namespace

std::string in_frame(const Context& context, const Page& page) {
  return fmt::format(R"(<!DOCTYPE html>
<html lang="en"><head><meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">
{}
<meta http-equiv="Content-Security-Policy" content="default-src 'self'; img-src data:">
<title>{}</title><link rel="icon" href="data:,">
<link rel="stylesheet" href="theme.css"><link rel="stylesheet" href="site.css">
<script defer src="spec.js"></script><script defer src="dom.js"></script><script defer src="search.js"></script>
{}</head>
<body data-language="{}"><a id="skip" href="#content">Skip to the content</a>
<header id="top"><a id="home" href="index.html">rescheck</a><nav aria-label="Site">{}</nav>
<form id="search" role="search" hidden><input type="search" placeholder="Find an operator or rule" aria-label="Find an operator or a rule"
autocomplete="off" autocapitalize="off" spellcheck="false"><div id="matches" hidden></div></form></header>
{}
<footer class="aside">Generated from the rules and cases by {}.</footer></body></html>
)",
                     kSiteMark, escape_markup(page.title), page.head, escape_markup(page.language),
                     navigation(context, page), page.body, escape_markup(describe_versions("rescheck")));
}

std::string levels_markup() {
  return fmt::format(R"(<dl class="levels">
<dt>{}</dt><dd>The author's document says so. Every interpreter has to keep the rule.</dd>
<dt>{}</dt><dd>The document is silent, and the author's interpreter does so on purpose.</dd>
<dt>{}</dt><dd>Our own ruling where both are silent. An interpreter is free to differ.</dd></dl>
)",
                     level_markup(Level::must), level_markup(Level::should), level_markup(Level::may));
}

}  // namespace rescheck::site
