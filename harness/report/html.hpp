#pragma once

#include <string>

#include "harness/report/result.hpp"

namespace rescheck {

/// One page that needs no other file and no network: scores, failures by cause, and rules by implementations.
std::string render_html(const Result& result);

}  // namespace rescheck
