#pragma once

#include <span>

#include "interp/res/fast/compiler/code.hpp"
#include "interp/res/fast/stepper/machine.hpp"

namespace rescheck::res::fast {

/// Makes real all that was virtual at a snapshot: the items, the blocks of the calls under way, and its own blocks.
/// `calls` has the outermost first. The registers' references are gone afterwards, even if a limit strikes.
void restore_machine(Machine& m, const Code& code, std::span<Instruction* const> calls, const Snapshot& state);

/// The list that one of the five forms of a part describes, with a reference. It only borrows `inserted`.
List* make_part(Heap& heap, Form form, Operand list, double index, const Value* inserted);

}  // namespace rescheck::res::fast
