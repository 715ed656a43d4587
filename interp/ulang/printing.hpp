#pragma once

#include "interp/ulang/machine.hpp"

namespace rescheck::ulang {

/// Writes values as a final stack.
void print_values(const Machine& m, Output& output, std::span<const Value> values);

/// One value in the same notation, cut short if it is long.
std::string show_value(const Machine& m, const Value& value);

}  // namespace rescheck::ulang
