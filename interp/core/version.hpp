#pragma once

#include <string_view>

namespace rescheck {

std::string_view version();

}  // namespace rescheck
