#pragma once

#include "fuzz/generate/dialect.hpp"

namespace rescheck::rufunge {

/// Sets pictures side by side and ends with `@`. The cursor enters and leaves each on its first row, heading right.
/// Some styles turn the whole, so that it runs in another direction.
std::string side_by_side(const fuzz::Tokens& pictures, std::size_t style);

/// The code without a row or some columns, and as one row if it runs down or to the left.
std::vector<std::string> smaller_pictures(std::string_view code);

}  // namespace rescheck::rufunge
