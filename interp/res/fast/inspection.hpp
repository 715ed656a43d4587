#pragma once

#include <string>

#include "interp/res/fast/compiler/code.hpp"
#include "interp/res/fast/stepper/machine.hpp"

namespace rescheck::res::fast {

/// Every stack, and then the namespace in the order of its keys, as the reference writes them.
void print_state(const Machine& m, Output& output);

/// Recounts every reference and rechecks all that lists and tables claim of themselves. Says what is wrong, if
/// anything. No compiled code may be running, since the references in its registers are not counted. `code` may be
/// null.
std::string audit(const Machine& m, const Code* code);

}  // namespace rescheck::res::fast
