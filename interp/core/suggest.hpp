#pragma once

#include <span>
#include <string>
#include <string_view>

namespace rescheck {

/// A message for a name that is not among `choices`: it offers the nearest one, or lists them if they are few.
std::string describe_unknown(std::string_view what, std::string_view name, std::span<const std::string_view> choices);

}  // namespace rescheck
