#pragma once

#include <string>
#include <string_view>

#include "interp/core/outcome.hpp"

// Programs as a raw fuzz target's inputs: the code, then the input after a byte FF, which no text holds. Each file
// follows as FF FE, its path, a line feed and its content.

namespace rescheck::fuzz {

/// Any bytes give a valid program.
Program from_raw(std::string_view bytes);
std::string to_raw(const Program& program);

/// Eight hexadecimal digits, the same on every platform.
std::string fingerprint(std::string_view bytes);

}  // namespace rescheck::fuzz
