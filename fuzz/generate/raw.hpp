#pragma once

#include <string>
#include <string_view>

#include "fuzz/generate/dialect.hpp"

// Programs as a raw fuzz target's inputs: the code, then the input after a byte FF, which no text holds. Each file
// follows as FF FE, its path, a line feed and its content.

namespace rescheck::fuzz {

/// Any bytes give a valid program.
Program from_raw(std::string_view bytes);
std::string to_raw(const Program& program);

/// Eight hexadecimal digits, the same on every platform.
std::string fingerprint(std::string_view bytes);

/// Changes a program's code along its structure, so that brackets mostly stay balanced.
Program mutate(const Language& language, Program program, Choices& choices);

/// Puts a balanced part of `donor` into `code`.
std::string splice(const Language& language, std::string_view code, std::string_view donor, Choices& choices);

}  // namespace rescheck::fuzz
