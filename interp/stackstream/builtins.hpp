#pragma once

#include "interp/stackstream/machine.hpp"

namespace rescheck::stackstream {

/// Every method that a program starts with.
const Builtins& all_builtins();

// One for each chapter of docs/stackstream.md.
Builtins number_builtins();
Builtins stack_builtins();
Builtins control_builtins();
Builtins stream_builtins();
Builtins convenience_builtins();

/// Takes the next thing off the code stack, which must not be empty, and does it. False if that was not a token.
bool step(Machine& m);

}  // namespace rescheck::stackstream
