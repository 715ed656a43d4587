#pragma once

#include "interp/core/view.hpp"
#include "interp/rufunge/machine.hpp"

namespace rescheck::rufunge {

/// A cell as its character, or as its value in angle brackets.
std::string show_cell(Value cell);

MachineView view_of(const Machine& m);

}  // namespace rescheck::rufunge
