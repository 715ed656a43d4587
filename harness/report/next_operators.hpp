#pragma once

#include <string>
#include <string_view>

#include "harness/report/result.hpp"

namespace rescheck {

/// Which operators are missing, and which to write next to unlock the most cases. Empty when none is missing.
std::string format_missing_operators(const Result& result, std::string_view implementation, bool shows_all_steps);

}  // namespace rescheck
