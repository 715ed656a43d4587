#pragma once

#include <cstdint>

#include "interp/ulang/machine.hpp"

namespace rescheck::ulang {

/// -1, 0 or 1. Fails unless the value is a number.
int sign_of(Machine& m, const Value& value);

/// An exact number with a whole value, clamped to the range of the result. Fails on anything else.
std::int64_t whole_of(Machine& m, const Value& value, std::string_view wanted);

/// Fails unless the value is a whole number from 0 up.
std::size_t index_of(Machine& m, const Value& value);

/// Whether an interpreter that read numbers along with the program could show this symbol in another way.
bool is_unusual_numeral(std::string_view text);

}  // namespace rescheck::ulang
