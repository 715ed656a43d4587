#pragma once

#include "interp/res/fast/compiler/segment.hpp"

namespace rescheck::res::fast {

/// Compiles an operator that touches only the stack. False when it has no better form than a call of the stepper's
/// function, in which case the state may be laid out anew but means the same.
bool lower_data_operator(Segment& s, Builtin builtin);

}  // namespace rescheck::res::fast
