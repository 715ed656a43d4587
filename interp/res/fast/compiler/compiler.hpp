#pragma once

#include "interp/res/fast/compiler/code.hpp"
#include "interp/res/fast/stepper/machine.hpp"

namespace rescheck::res::fast {

/// The code that carries on from a state. It is compiled only as far as the next branch or call, with each name taken
/// to mean what it means now, and with constant blocks and operators inlined.
Instruction* compile(Machine& m, Code& code, const State& state, Resume resume);

}  // namespace rescheck::res::fast
