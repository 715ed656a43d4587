#pragma once

// The arithmetic instructions. compiler/opcodes.hpp says what each does. `last` is the result of the instruction
// before, which the dispatch loop keeps in a register.

#include <cmath>
#include <functional>
#include <limits>

#include "interp/res/fast/data/arithmetic.hpp"
#include "interp/res/fast/executor/operands.hpp"

namespace rescheck::res::fast::instruction {

inline constexpr double kNan = std::numeric_limits<double>::quiet_NaN();

/// This is apart, so that the usual path loads its operands straight into floating-point registers.
RESCHECK_SLOW_PATH bool are_numbers(In i) { return i.a->is_number() && i.b->is_number(); }

/// Any operand that is no number makes the result a NaN, so one test of the result checks both. `a` is the number at
/// `i.a`. The result is always stored as well, so `i.a` is right in a `then_` instruction too.
template <class Operation>
RESCHECK_INLINE bool compute(In i, double a, double& last, Operation operation) {
  last = operation(a, i.b->number());
  if (std::isnan(last)) [[unlikely]] {
    if (!are_numbers(i)) return false;
    // Any NaN will do, and a constant one need not be saved across the call.
    last = kNan;
  }
  return set_result(i, Value::of(last));
}

RESCHECK_INLINE bool add(In i, double& last) { return compute(i, i.a->number(), last, std::plus()); }
RESCHECK_INLINE bool subtract(In i, double& last) { return compute(i, i.a->number(), last, std::minus()); }
RESCHECK_INLINE bool multiply(In i, double& last) { return compute(i, i.a->number(), last, std::multiplies()); }
RESCHECK_INLINE bool divide(In i, double& last) { return compute(i, i.a->number(), last, std::divides()); }
RESCHECK_INLINE bool modulo(In i, double& last) { return compute(i, i.a->number(), last, floored_modulo); }

RESCHECK_INLINE bool then_add(In i, double& last) { return compute(i, last, last, std::plus()); }
RESCHECK_INLINE bool then_subtract(In i, double& last) { return compute(i, last, last, std::minus()); }
RESCHECK_INLINE bool then_multiply(In i, double& last) { return compute(i, last, last, std::multiplies()); }
RESCHECK_INLINE bool then_divide(In i, double& last) { return compute(i, last, last, std::divides()); }
RESCHECK_INLINE bool then_modulo(In i, double& last) { return compute(i, last, last, floored_modulo); }

}  // namespace rescheck::res::fast::instruction
