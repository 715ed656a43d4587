#pragma once

#include <string>

#include "harness/report/result.hpp"

namespace rescheck {

/// JUnit XML, with one test suite for each implementation.
std::string render_junit(const Result& result);

}  // namespace rescheck
