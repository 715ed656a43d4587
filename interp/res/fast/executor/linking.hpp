#pragma once

// Code is compiled lazily: a path that has not run yet is a stub, or a guard with no side exit. These compile it when
// it is first taken. Both give null when the epoch is over, and leave the instruction as it was, so that it can still
// deoptimise.

#include "interp/res/fast/executor/executor.hpp"

namespace rescheck::res::fast {

/// The code for a stub or for a guard's side exit.
Instruction* compile_for(const Task& task, Instruction* cause);

/// The same for a stub, which becomes a jump to its code. The instruction that led to it is linked straight there.
Instruction* resolve_stub(const Task& task, Instruction* stub);

}  // namespace rescheck::res::fast
