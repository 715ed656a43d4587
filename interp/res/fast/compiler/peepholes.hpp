#pragma once

#include "interp/res/fast/compiler/segment.hpp"

// Each of these merges what is about to be emitted into the last instruction.

namespace rescheck::res::fast {

/// Res has no `<`, so programs ask whether a result of `^` equals one of its operands. Turns that pair of instructions
/// into one comparison.
void merge_order_test(Segment& s);

enum class Merged { no, yes, inverted };

/// Makes the last instruction branch on its own result, if that is the condition of `?`.
Merged merge_branch(Segment& s);

/// Has the last instruction write the item on top straight into a variable, and removes that item.
bool merge_store(Segment& s, Value* variable, bool holds_number);

}  // namespace rescheck::res::fast
