#pragma once

#include "interp/res/fast/stepper/machine.hpp"

// The stepper assumes nothing, and looks up each name as it comes. It runs the code that is not worth compiling and
// whatever compiled code leaves to it, and it alone reports errors.

namespace rescheck::res::fast {

/// Runs one name, feeds one character to a readmode, or ends a block. True when another block may be running now.
bool step(Machine& m);

/// Steps until `step` is true. Compiled code can only take over at such a place.
void step_to_another_block(Machine& m);

/// One step, reported to the environment's trace.
void trace_step(Machine& m);

}  // namespace rescheck::res::fast
