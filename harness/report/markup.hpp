#pragma once

#include <string>
#include <string_view>

namespace rescheck {

/// Any bytes as text that is safe in an HTML or SVG element, or in a quoted attribute.
std::string escape_markup(std::string_view bytes);

}  // namespace rescheck
