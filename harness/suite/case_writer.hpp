#pragma once

#include <string>

#include "harness/suite/case.hpp"

namespace rescheck {

/// A case file with this one case. It is read back and compared, and `UserError` is thrown if a byte would change.
std::string format_case_file(const Case& each);

}  // namespace rescheck
