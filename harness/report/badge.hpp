#pragma once

#include <string>

#include "harness/report/result.hpp"

namespace rescheck {

/// An SVG image with a row for each implementation: the level, and how many cases it gets right.
std::string render_badge(const Result& result);

}  // namespace rescheck
