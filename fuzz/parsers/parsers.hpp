#pragma once

#include <string_view>

#include "fuzz/oracle/observation.hpp"

namespace rescheck::fuzz {

/// Gives the bytes to each parser of ours. It must refuse them with a `UserError`, or else give something that
/// survives being written and read again. Bytes that every parser of a format refuses count as not comparable.
Comparison check_parsers(std::string_view bytes);

}  // namespace rescheck::fuzz
