#pragma once

// The instructions for moves, comparisons, characters and output. compiler/opcodes.hpp says what each does.

#include <cmath>
#include <utility>

#include "interp/res/fast/data/arithmetic.hpp"
#include "interp/res/fast/data/printing.hpp"
#include "interp/res/fast/executor/operands.hpp"

namespace rescheck::res::fast::instruction {

// Moving items about.

RESCHECK_INLINE bool move(Machine& /*m*/, In i) noexcept { return set_result(i, *i.a); }
RESCHECK_INLINE bool move_two(Machine& /*m*/, In i) noexcept { return set_results(i, *i.a, *i.b); }
RESCHECK_INLINE bool copy(Machine& /*m*/, In i) noexcept { return set_result(i, retain(*i.a)); }

RESCHECK_INLINE bool release(Machine& m, In i) noexcept {
  m.heap.release(*i.a);
  return true;
}

RESCHECK_INLINE bool store(Machine& m, In i) noexcept {
  m.heap.release(std::exchange(*i.to, owned(*i.a, i.consumes(0))));
  return true;
}

RESCHECK_INLINE bool store_number(Machine& /*m*/, In i) noexcept { return i.a->is_number() && set_result(i, *i.a); }

RESCHECK_INLINE bool push(Machine& m, In i) {
  m.stacks.make_room();
  m.stacks.put(*i.a);
  return true;
}

RESCHECK_INLINE bool push_two(Machine& m, In i) {
  push(m, i);
  m.stacks.put(*i.b);
  return true;
}

RESCHECK_INLINE bool push_copy(Machine& m, In i) {
  m.stacks.make_room();
  m.stacks.put(retain(*i.a));
  return true;
}

RESCHECK_INLINE bool pop(Machine& m, In i) { return m.stacks.reach(1) && set_result(i, m.stacks.take()); }

RESCHECK_INLINE bool pop_two(Machine& m, In i) {
  if (!m.stacks.reach(2)) return false;
  const Value top = m.stacks.take();
  return set_results(i, m.stacks.take(), top);
}

RESCHECK_INLINE bool open_stack(Machine& m, In /*i*/) {
  m.stacks.enter_empty();
  return true;
}

// Comparisons and characters.

/// A NaN is left to the stepper, since it may be no number at all.
RESCHECK_INLINE bool is_ordered(In i) { return !std::isunordered(i.a->number(), i.b->number()); }

RESCHECK_INLINE bool order(Machine& /*m*/, In i) noexcept {
  const double under = i.a->number();
  const double top = i.b->number();
  return is_ordered(i) && set_results(i, Value::of(std::min(under, top)), Value::of(std::max(top, under)));
}

RESCHECK_INLINE bool set_truth(In i, bool truth) { return set_result(i, Value::of(truth ? 1 : 0)); }

RESCHECK_INLINE bool test_equal(Machine& m, In i) {
  const Value a = *i.a;
  const Value b = *i.b;
  if (!a.is_counted() && !b.is_counted()) return a.equals_atom(b);
  const bool are_same = are_equal(m.heap, a, b, m.steps);
  release_consumed(m, i);
  return are_same;
}

RESCHECK_INLINE bool equal(Machine& m, In i) { return set_truth(i, test_equal(m, i)); }
RESCHECK_INLINE bool equal_numbers(Machine& /*m*/, In i) noexcept {
  return set_truth(i, i.a->number() == i.b->number());
}

/// The two numbers that `at_most` compares.
RESCHECK_INLINE std::pair<double, double> sides_of(In i) { return {i.a->number(), i.b->number() - i.c->number()}; }

RESCHECK_INLINE bool at_most(Machine& /*m*/, In i) noexcept {
  const auto [left, right] = sides_of(i);
  return !std::isunordered(left, right) && set_truth(i, left <= right);
}

RESCHECK_INLINE bool type(Machine& m, In i) noexcept {
  const Value item = *i.a;
  if (i.consumes(0)) m.heap.release(item);
  return set_result(i, Value::of(item.type_code()));
}

RESCHECK_INLINE bool to_character(Machine& /*m*/, In i) noexcept {
  return is_code_point(i.a->number()) && set_result(i, Value::character(static_cast<char32_t>(i.a->number())));
}

RESCHECK_INLINE bool to_code(Machine& /*m*/, In i) noexcept {
  return i.a->is_character() && set_result(i, Value::of(i.a->code()));
}

// Output and the rest.

RESCHECK_INLINE bool print(Machine& m, In i) {
  (i.builtin == Builtin::print_item ? fast::print : pretty_print)(m.environment.output, *i.a);
  release_consumed(m, i);
  return true;
}

RESCHECK_INLINE bool builtin(Machine& m, In i) {
  m.stacks.make_room();
  info_of(i.builtin).run(m);
  return true;
}

}  // namespace rescheck::res::fast::instruction
