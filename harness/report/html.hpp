#pragma once

#include <optional>
#include <string>

#include "harness/report/result.hpp"
#include "harness/report/site_links.hpp"

namespace rescheck {

/// One page that loads nothing. With a site, its rules and programs link there.
std::string render_html(const Result& result, const std::optional<SiteLinks>& site = std::nullopt);

}  // namespace rescheck
