#include "harness/report/site_links.hpp"

#include <fmt/format.h>

#include <cctype>

#include "harness/report/markup.hpp"
#include "interp/core/errors.hpp"
#include "interp/core/visible.hpp"

namespace rescheck {
namespace {

std::string percent_encoded(std::string_view bytes) {
  std::string encoded;
  for (const char letter : bytes) {
    const auto byte = static_cast<unsigned char>(letter);
    const bool is_plain = (byte < 0x80 && std::isalnum(byte) != 0) || letter == '-' || letter == '.' || letter == '_';
    encoded += is_plain ? std::string{letter} : fmt::format("%{:02X}", byte);
  }
  return encoded;
}

}  // namespace

SiteLinks::SiteLinks(std::string_view site) {
  const std::string_view start = site.substr(0, site.find('/'));
  const bool is_known =
      start == "https:" || start == "http:" || start == "file:" || start.find(':') == std::string_view::npos;
  if (!is_known || site.find_first_of("#?") != std::string_view::npos || visible(site) != site) {
    throw UserError(fmt::format(
        "--site needs the address of the site's folder, such as https://example.org/spec or ../site, not {}",
        visible_quoted(site)));
  }
  constexpr std::string_view kHomePage = "index.html";
  if (site.ends_with(kHomePage)) site.remove_suffix(kHomePage.size());
  folder_ = escape_markup(site) + (site.empty() || site.ends_with('/') ? "" : "/");
}

std::string SiteLinks::language(std::string_view name) const { return folder_ + percent_encoded(name) + ".html"; }

std::string SiteLinks::rule(std::string_view language_name, std::string_view id) const {
  return language(language_name) + "#" + percent_encoded(id);
}

std::string SiteLinks::playground(std::string_view language_name, const Program& program) const {
  std::string link = fmt::format("{}playground.html#lang={}&amp;code={}", folder_, percent_encoded(language_name),
                                 percent_encoded(program.code));
  if (!program.input.empty()) link += "&amp;stdin=" + percent_encoded(program.input);
  for (const auto& [path, content] : program.files)
    link += fmt::format("&amp;file:{}={}", percent_encoded(path), percent_encoded(content));
  return link;
}

}  // namespace rescheck
