#pragma once

#include <string>

#include "harness/suite/case.hpp"

namespace rescheck {

/// A case file with one case. It needs no YAML library, and so cannot check itself as `format_case_file` does.
std::string case_text(const Case& each);

}  // namespace rescheck
