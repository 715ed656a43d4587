#pragma once

#include <string>
#include <string_view>

#include "harness/suite/level.hpp"

namespace rescheck {

/// Any bytes as text that is safe in an HTML or SVG element, or in a quoted attribute.
std::string escape_markup(std::string_view bytes);

/// One of our sentences, with what stands between backticks set as code. Two backticks can enclose one.
std::string prose_markup(std::string_view text);

/// Any bytes as the content of a <pre> or <code>. What would be invisible becomes an escape in a style of its own.
std::string code_markup(std::string_view bytes);

/// The same for an output, in which every line feed counts and is shown.
std::string output_markup(std::string_view bytes);

std::string level_markup(Level level);

}  // namespace rescheck
