#pragma once

// What the data instructions have in common. Each is a function that returns false when it fails. It reads all of its
// operands before it writes, since a result may go where an operand was. One that is `noexcept` saves the dispatch
// loop from noting where it is.

#include "interp/res/fast/compiler/instruction.hpp"
#include "interp/res/fast/stepper/machine.hpp"

/// They are all inlined into the dispatch loop.
#define RESCHECK_INLINE [[gnu::always_inline]] inline

/// For a long instruction. Kept apart, it takes no registers from the loop.
#define RESCHECK_OUT_OF_LINE [[gnu::noinline]] inline

/// For the general case of an instruction whose usual case is inlined, and should run straight through.
#define RESCHECK_SLOW_PATH [[gnu::noinline, gnu::cold]] inline

/// Fails the instruction unless the condition holds. The hint must be at each test for the usual path to run straight.
#define RESCHECK_REQUIRE(condition) \
  if (!(condition)) [[unlikely]]    \
  return false

namespace rescheck::res::fast::instruction {

using In = const Instruction&;

RESCHECK_INLINE bool set_result(In i, Value result) {
  *i.to = result;
  return true;
}

RESCHECK_INLINE bool set_results(In i, Value under, Value top) {
  *i.to = under;
  *i.to_top = top;
  return true;
}

/// A value with a reference that the instruction can store: the operand's own if it is consumed, or else a new one.
RESCHECK_INLINE Value owned(Value value, bool is_consumed) { return is_consumed ? value : retain(value); }

/// For an instruction that only looks at its operands.
RESCHECK_INLINE void release_consumed(Machine& m, In i) {
  if (i.consumed == 0) [[likely]] {
    return;
  }
  if (i.consumes(0)) m.heap.release(*i.a);
  if (i.consumes(1)) m.heap.release(*i.b);
  if (i.consumes(2)) m.heap.release(*i.c);
}

}  // namespace rescheck::res::fast::instruction
