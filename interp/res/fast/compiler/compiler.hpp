#pragma once

// The compiler's entry point. One call compiles one segment, in a single pass over the names:
//
//     SegmentCompiler   reads names, inlines calls and places guards    compiler.cpp, compile_*.cpp
//     lowering          turns a built-in into instructions              lower_*.cpp
//     Segment           keeps the virtual stack and the registers       segment.hpp
//     peepholes         fuse an instruction with those just before it   peepholes.cpp
//     Versions          decides where paths join                        versions.cpp
//     Code              owns the result                                 code.cpp

#include "interp/res/fast/compiler/code.hpp"
#include "interp/res/fast/stepper/machine.hpp"

namespace rescheck::res::fast {

/// The code that carries on from a state, which the machine and the registers must be in. It is compiled only as far
/// as the next branch or call, with each name taken to mean what it means now, and with known code inlined.
///
/// `cause` is the stub or the failed guard that has that state as its snapshot. A stub may be overwritten by the code.
Instruction* compile(Machine& m, Code& code, const State& state, Instruction* cause = nullptr);

}  // namespace rescheck::res::fast
