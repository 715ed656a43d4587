#pragma once

#include <string_view>

#include "interp/stackstream/machine.hpp"

namespace rescheck::stackstream {

/// The tokens of a text whose first character has this origin. After a syntax error, `m.running` says where it is.
Block read_program(Machine& m, std::string_view code, std::size_t first_origin);

}  // namespace rescheck::stackstream
