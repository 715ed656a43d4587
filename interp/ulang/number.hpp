#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <variant>

#include "interp/ulang/exact.hpp"

namespace rescheck::ulang {

/// An exact number in lowest terms, or a decimal.
using Number = std::variant<Exact, double>;

/// Nothing unless the text spells a number. A decimal that is too large reads as an infinity.
std::optional<Number> parse_number(std::string_view text);

/// A decimal must be finite.
std::string format_number(const Number& number);

/// The nearest double, with ties to even, or an infinity.
double to_double(const Number& number);

int sign_of(const Number& number);

}  // namespace rescheck::ulang
