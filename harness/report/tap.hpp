#pragma once

#include <string>

#include "harness/report/result.hpp"

namespace rescheck {

/// TAP version 13. A known failure is a TODO, and the account of a failure follows it as comments.
std::string render_tap(const Result& result);

}  // namespace rescheck
