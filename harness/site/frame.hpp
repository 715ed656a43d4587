#pragma once

#include <string>
#include <string_view>

#include "harness/report/site_links.hpp"
#include "harness/suite/suite.hpp"

namespace rescheck::site {

/// What all the pages are made from.
struct Context {
  const Suite& suite;
  bool has_playground;
  SiteLinks links = {};
};

struct Page {
  std::string file;
  std::string title;
  /// Markup, with one element whose id is `content`.
  std::string body;
  /// The name of the language that it is about, if any.
  std::string_view language = {};
  std::string_view head = {};
};

/// The whole document, with the links and the search that every page has.
std::string in_frame(const Context& context, const Page& page);

/// What the three levels mean.
std::string levels_markup();

}  // namespace rescheck::site
