#pragma once

#include <string_view>

#include "interp/ulang/machine.hpp"

namespace rescheck::ulang {

/// A text as a quote, given the origin of its first character. After an error, `m.running` says where it is.
List read_program(Machine& m, std::string_view code, std::size_t first_origin);

}  // namespace rescheck::ulang
