#pragma once

#include <map>
#include <optional>
#include <string>

#include "harness/suite/suite.hpp"

namespace rescheck {

/// By name. The site is one flat folder.
using SiteFiles = std::map<std::string, std::string>;

/// Every page of a site holds this, by which an older site can be told from other files.
inline constexpr std::string_view kSiteMark = R"(<meta name="generator" content="rescheck site">)";

/// `reference` is the playground's WebAssembly build. Without it, the site has no playground and says so.
SiteFiles render_site(const Suite& suite, const std::optional<SiteFiles>& reference);

}  // namespace rescheck
