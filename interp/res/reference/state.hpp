#pragma once

#include "interp/res/reference/machine.hpp"

namespace rescheck::res::reference {

/// Every stack, and then the namespace in the order of its keys, with the built-ins by their default names.
void print_state(const Machine& m, Output& output);

}  // namespace rescheck::res::reference
