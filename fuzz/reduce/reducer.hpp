#pragma once

#include <functional>

#include "fuzz/generate/dialect.hpp"

namespace rescheck::fuzz {

/// Shrinks a program, its input and its files for as long as `is_interesting` accepts something simpler, and returns
/// the last one that it accepted. No program is offered twice. `is_out_of_time` ends it early.
Program reduce(const Dialect& dialect, Program program, const std::function<bool(const Program&)>& is_interesting,
               const std::function<bool()>& is_out_of_time);

}  // namespace rescheck::fuzz
