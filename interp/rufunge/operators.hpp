#pragma once

#include "interp/rufunge/machine.hpp"

namespace rescheck::rufunge {

/// Every operator. Each name is one character.
const Builtins& all_operators();

/// Null when the value is not an operator.
const Builtin* operator_for(Value value);

// One for each chapter of docs/rufunge.md.
Builtins value_operators();
Builtins literal_operators();
Builtins flow_operators();
Builtins io_operators();
Builtins subprogram_operators();

/// Runs the cell under the cursor, and moves on.
void step(Machine& m);

}  // namespace rescheck::rufunge
