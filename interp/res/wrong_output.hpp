#pragma once

#include <string_view>

namespace rescheck::res {

/// Whether breaking a rule could cause the first difference between the expected text and the actual one. It errs
/// toward "yes".
bool could_explain(std::string_view rule, std::string_view expected, std::string_view actual);

}  // namespace rescheck::res
