#pragma once

#include "interp/res/fast/compiler/segment.hpp"

// Peephole optimisations. All but the last two run while a segment is being made, and work on its last few
// instructions. A fused instruction keeps the snapshot of the first that it replaces.

namespace rescheck::res::fast {

/// Res has no `<`, so programs ask whether a result of `^` equals one of its operands. Turns that pair of instructions
/// into one comparison.
void fuse_order_test(Segment& s);

/// With `inverted`, the branch is taken when the condition is 0.
enum class Fused { no, yes, inverted };

/// Makes the last instruction branch on its own result, if that is the condition of `?`. The three operands of the `?`
/// must be on top. The caller sets `next` and `other`.
Fused fuse_branch(Segment& s);

/// Has the last instruction write the item on top straight into a variable, and removes that item. False if the caller
/// must still store it. `holds_number` is whether the variable has that shape.
bool fuse_store(Segment& s, Value* variable, bool holds_number);

/// Removes a `get_item` whose result has just been dropped, since the `set_item` that follows checks the same index.
/// Gives its snapshot, or null if there is no such instruction.
Snapshot* retract_unused_get(Segment& s, const Value* list, const Value* index);

/// The last instruction, if it is a `$+` whose result is the top item and has no other use. A path that is made this
/// way need never exist, since a lookup can follow its two parts.
Instruction* join_that_made_top(Segment& s);

// These two are for a finished run that is entered only at its start.

/// Makes a short constant list and the items that are joined to it in one `pack`, from the instruction `from` on. That
/// is how a path is built when it is used twice. It comes last, so that a lookup has had its chance to absorb the join.
void pack_prefixes(Code& code, std::vector<Instruction>& instructions, std::size_t from);

/// Where arithmetic goes on from the result before, has it take that from the processor's register. Waiting for a value
/// to be stored and loaded again takes longer than adding. `last_result` is the place whose number is in that register
/// at the start, if any. Gives the same for the end, past a branch.
Value* chain_arithmetic(std::span<Instruction> instructions, Value* last_result);

/// Whether an instruction could take the number at this place from that register.
bool can_chain(const Instruction& instruction, const Value* last_result);

}  // namespace rescheck::res::fast
