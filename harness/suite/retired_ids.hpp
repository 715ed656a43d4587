#pragma once

#include <string>
#include <vector>

#include "interp/core/language.hpp"

namespace rescheck {

/// The ids of cases that the language's shipped suite once had, which stay valid in lists of known failures. They are
/// in its retired.txt, if it has one: an id a line, and comments on lines that start with `#`.
std::vector<std::string> load_retired_ids(const Language& language);

}  // namespace rescheck
