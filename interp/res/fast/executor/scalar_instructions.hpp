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
RESCHECK_INLINE bool copy(Machine& /*m*/, In i) noexcept { return set_result(i, retain(*i.a)); }

RESCHECK_INLINE bool release(Machine& m, In i) noexcept {
  m.heap.release(*i.a);
  return true;
}

RESCHECK_INLINE bool store(Machine& m, In i) noexcept {
  m.heap.release(std::exchange(*i.to, owned(*i.a, i.consumes(0))));
  return true;
}

RESCHECK_INLINE bool store_number(Machine& /*m*/, In i) noexcept {
  RESCHECK_REQUIRE(i.a->is_number());
  return set_result(i, *i.a);
}

RESCHECK_INLINE bool push(Machine& m, In i) {
  m.stacks.make_room();
  m.stacks.put(*i.a);
  return true;
}

RESCHECK_INLINE bool push_two(Machine& m, In i) {
  push(m, i);
  // Making room leaves slack for more than one.
  m.stacks.put(*i.b);
  return true;
}

RESCHECK_INLINE bool push_copy(Machine& m, In i) {
  m.stacks.make_room();
  m.stacks.put(retain(*i.a));
  return true;
}

RESCHECK_INLINE bool pop(Machine& m, In i) {
  RESCHECK_REQUIRE(m.stacks.reach(1));
  return set_result(i, m.stacks.take());
}

RESCHECK_INLINE bool pop_two(Machine& m, In i) {
  RESCHECK_REQUIRE(m.stacks.reach(2));
  const Value top = m.stacks.take();
  return set_results(i, m.stacks.take(), top);
}

RESCHECK_INLINE bool pop_bottom(Machine& m, In i) {
  RESCHECK_REQUIRE(m.stacks.size() > 0);
  return set_result(i, m.stacks.take_bottom());
}

RESCHECK_INLINE bool open_stack(Machine& m, In i) {
  m.stacks.enter({i.a->list(), i.consumes(0)});
  return true;
}

// Comparisons and characters.

RESCHECK_INLINE bool order(Machine& /*m*/, In i) noexcept {
  const double under = i.a->number();
  const double top = i.b->number();
  // A NaN is left to the stepper, since it may be no number at all.
  RESCHECK_REQUIRE(!std::isunordered(under, top));
  // Which is greater tends to be unpredictable, so the bits are swapped under a mask, with no branch.
  const std::uint64_t changes = (i.a->bits() ^ i.b->bits()) & -static_cast<std::uint64_t>(under > top);
  const auto changed = [&](const Value* number) { return Value::of(std::bit_cast<double>(number->bits() ^ changes)); };
  return set_results(i, changed(i.a), changed(i.b));
}

/// A truth that is not branched on at once tends to be unpredictable, so it is looked up.
RESCHECK_INLINE bool set_truth(In i, bool truth) {
  static constexpr std::array kTruths = {Value::of(0.0), Value::of(1)};
  return set_result(i, kTruths[static_cast<std::size_t>(truth)]);
}

/// What `equal` and `if_equal` share. Unlike an instruction, it returns the answer, and not whether it has succeeded.
RESCHECK_INLINE bool test_equal(Machine& m, In i) {
  const Value a = *i.a;
  const Value b = *i.b;
  if (!a.is_counted() && !b.is_counted()) [[likely]] {
    return a.equals_atom(b);
  }
  const bool are_same = are_equal(m.heap, a, b, m.steps);
  release_consumed(m, i);
  return are_same;
}

RESCHECK_INLINE bool equal(Machine& m, In i) { return set_truth(i, test_equal(m, i)); }
/// Whatever is no number is a NaN, and so is unequal, as it should be.
RESCHECK_INLINE bool equal_numbers(Machine& /*m*/, In i) noexcept {
  return set_truth(i, i.a->number() == i.b->number());
}

/// The two numbers that `at_most` compares.
RESCHECK_INLINE std::pair<double, double> sides_of(In i) { return {i.a->number(), i.b->number() - i.c->number()}; }

RESCHECK_INLINE bool at_most(Machine& /*m*/, In i) noexcept {
  const auto [left, right] = sides_of(i);
  RESCHECK_REQUIRE(!std::isunordered(left, right));
  return set_truth(i, left <= right);
}

RESCHECK_INLINE bool type(Machine& m, In i) noexcept {
  const Value item = *i.a;
  if (i.consumes(0)) m.heap.release(item);
  return set_result(i, Value::of(item.type_code()));
}

RESCHECK_INLINE bool to_character(Machine& /*m*/, In i) noexcept {
  RESCHECK_REQUIRE(is_code_point(i.a->number()));
  return set_result(i, Value::character(static_cast<char32_t>(i.a->number())));
}

RESCHECK_INLINE bool to_code(Machine& /*m*/, In i) noexcept {
  RESCHECK_REQUIRE(i.a->is_character());
  return set_result(i, Value::of(i.a->code()));
}

// Output and the rest.

RESCHECK_OUT_OF_LINE bool print(Machine& m, In i) {
  (i.builtin == Builtin::print_item ? fast::print : pretty_print)(m.environment.output, *i.a);
  release_consumed(m, i);
  return true;
}

/// The compiler has spilled every item, so the function sees the stack that the stepper would show it.
RESCHECK_INLINE bool builtin(Machine& m, In i) {
  m.stacks.make_room();
  info_of(i.builtin).run(m);
  return true;
}

}  // namespace rescheck::res::fast::instruction
