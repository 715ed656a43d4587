#pragma once

#include <string>
#include <string_view>

#include "fuzz/generate/dialect.hpp"

namespace rescheck::fuzz {

/// Changes a program's code along its structure, so that brackets mostly stay balanced.
Program mutate(const Language& language, Program program, Choices& choices);

/// Keeps a program's structure, and moves one of its values to a boundary, or the whole into another context.
Program perturb(const Language& language, Program program, Choices& choices);

/// Multiplies the largest numeral of three or more digits. Nothing if there is none.
std::optional<Program> scaled(Program program, double factor);

/// Puts a balanced part of `donor` into `code`.
std::string splice(const Language& language, std::string_view code, std::string_view donor, Choices& choices);

}  // namespace rescheck::fuzz
