#pragma once

#include <string>
#include <string_view>

#include "interp/core/outcome.hpp"

namespace rescheck {

/// Addresses within a site that `rescheck site` wrote. They are permanent, and ready for a quoted attribute.
class SiteLinks {
 public:
  /// For the site's own pages.
  SiteLinks() = default;
  /// Throws `UserError` unless it is a web address, a file: address or a path.
  explicit SiteLinks(std::string_view site);

  [[nodiscard]] std::string language(std::string_view name) const;
  [[nodiscard]] std::string rule(std::string_view language_name, std::string_view id) const;
  /// harness/site/assets/link.js reads and writes the same form.
  [[nodiscard]] std::string playground(std::string_view language_name, const Program& program) const;

 private:
  std::string folder_;
};

}  // namespace rescheck
