#pragma once

#include <cmath>
#include <functional>
#include <limits>

#include "interp/res/fast/compiler/instruction.hpp"
#include "interp/res/fast/data/arithmetic.hpp"
#include "interp/res/fast/stepper/machine.hpp"

// The instructions that go on to the next one unless they fail, which they tell by returning false. Each reads all of
// its operands before it writes, since a result may go where an operand was.

#define RESCHECK_INSTRUCTION [[gnu::always_inline]] inline bool

namespace rescheck::res::fast::instruction {

using In = const Instruction&;

RESCHECK_INSTRUCTION yield(In i, Value result) {
  *i.to = result;
  return true;
}

RESCHECK_INSTRUCTION yield(In i, Value under, Value top) {
  *i.to = under;
  *i.to_top = top;
  return true;
}

[[gnu::always_inline]] inline Value kept(Value value, bool is_given) { return is_given ? value : retain(value); }

// Moving items about.

RESCHECK_INSTRUCTION move(Machine& /*m*/, In i) { return yield(i, *i.a); }
RESCHECK_INSTRUCTION move_two(Machine& /*m*/, In i) { return yield(i, *i.a, *i.b); }
RESCHECK_INSTRUCTION copy(Machine& /*m*/, In i) { return yield(i, retain(*i.a)); }

RESCHECK_INSTRUCTION release(Machine& m, In i) {
  m.heap.release(*i.a);
  return true;
}

RESCHECK_INSTRUCTION store(Machine& m, In i) {
  m.heap.release(std::exchange(*i.to, kept(*i.a, i.is_given_a)));
  return true;
}

RESCHECK_INSTRUCTION store_number(Machine& /*m*/, In i) { return i.a->is_number() && yield(i, *i.a); }

RESCHECK_INSTRUCTION push(Machine& m, In i) {
  m.stacks.make_room();
  m.stacks.put(*i.a);
  return true;
}

RESCHECK_INSTRUCTION push_two(Machine& m, In i) {
  push(m, i);
  m.stacks.put(*i.b);
  return true;
}

RESCHECK_INSTRUCTION push_copy(Machine& m, In i) {
  m.stacks.make_room();
  m.stacks.put(retain(*i.a));
  return true;
}

RESCHECK_INSTRUCTION pop(Machine& m, In i) { return m.stacks.reach(1) && yield(i, m.stacks.take()); }

RESCHECK_INSTRUCTION pop_two(Machine& m, In i) {
  if (!m.stacks.reach(2)) return false;
  const Value top = m.stacks.take();
  return yield(i, m.stacks.take(), top);
}

// Numbers and characters.

// Apart, so that the usual path loads its operands straight into floating-point registers.
[[gnu::noinline, gnu::cold]] inline bool yield_nan(In i) {
  return i.a->is_number() && i.b->is_number() && yield(i, Value::of(std::numeric_limits<double>::quiet_NaN()));
}

template <class Operation>
RESCHECK_INSTRUCTION compute(In i, Operation operation) {
  const double result = operation(i.a->number(), i.b->number());
  return std::isnan(result) ? yield_nan(i) : yield(i, Value::of(result));
}

RESCHECK_INSTRUCTION add(Machine& /*m*/, In i) { return compute(i, std::plus()); }
RESCHECK_INSTRUCTION subtract(Machine& /*m*/, In i) { return compute(i, std::minus()); }
RESCHECK_INSTRUCTION multiply(Machine& /*m*/, In i) { return compute(i, std::multiplies()); }
RESCHECK_INSTRUCTION divide(Machine& /*m*/, In i) { return compute(i, std::divides()); }
RESCHECK_INSTRUCTION modulo(Machine& /*m*/, In i) { return compute(i, floored_modulo); }
RESCHECK_INSTRUCTION modulo_whole(Machine& /*m*/, In i) { return compute(i, modulo_by_whole); }

/// A NaN is left to the stepper, since it may be no number at all.
RESCHECK_INSTRUCTION is_ordered(In i) { return !std::isunordered(i.a->number(), i.b->number()); }

RESCHECK_INSTRUCTION order(Machine& /*m*/, In i) {
  const double under = i.a->number();
  const double top = i.b->number();
  return is_ordered(i) && yield(i, Value::of(std::min(under, top)), Value::of(std::max(top, under)));
}

RESCHECK_INSTRUCTION yield_truth(In i, bool truth) { return yield(i, Value::of(truth ? 1 : 0)); }

RESCHECK_INSTRUCTION take_equal(Machine& m, In i) {
  const Value a = *i.a;
  const Value b = *i.b;
  if (!a.is_counted() && !b.is_counted()) return a.equals_atom(b);
  const bool are_same = are_equal(a, b, m.steps);
  if (i.is_given_a) m.heap.release(a);
  if (i.is_given_b) m.heap.release(b);
  return are_same;
}

RESCHECK_INSTRUCTION equal(Machine& m, In i) { return yield_truth(i, take_equal(m, i)); }
RESCHECK_INSTRUCTION equal_numbers(Machine& /*m*/, In i) { return yield_truth(i, i.a->number() == i.b->number()); }

RESCHECK_INSTRUCTION at_most(Machine& /*m*/, In i) {
  return is_ordered(i) && yield_truth(i, i.a->number() <= i.b->number());
}

RESCHECK_INSTRUCTION type(Machine& m, In i) {
  const Value item = *i.a;
  if (i.is_given_a) m.heap.release(item);
  return yield(i, Value::of(item.type_code()));
}

RESCHECK_INSTRUCTION to_character(Machine& /*m*/, In i) {
  return is_code_point(i.a->number()) && yield(i, Value::character(static_cast<char32_t>(i.a->number())));
}

RESCHECK_INSTRUCTION to_code(Machine& /*m*/, In i) { return i.a->is_character() && yield(i, Value::of(i.a->code())); }

// Lists.

[[gnu::always_inline]] inline Operand list_a(In i) { return {i.a->list(), i.is_given_a}; }

RESCHECK_INSTRUCTION box(Machine& m, In i) {
  List* list = adopt_items(m.heap, {i.a, 1});
  kept(*i.a, i.is_given_a);
  return yield(i, Value::of(list));
}

RESCHECK_INSTRUCTION pair(Machine& m, In i) {
  const std::array items = {*i.a, *i.b};
  List* list = adopt_items(m.heap, items);
  kept(items[0], i.is_given_a);
  kept(items[1], i.is_given_b);
  return yield(i, Value::of(list));
}

RESCHECK_INSTRUCTION extend(Machine& m, In i, List* (*at_end)(Heap&, Operand, const Run&)) {
  const Value item = *i.b;
  List* list = at_end(m.heap, list_a(i), Run::of({&item, 1}));
  if (i.is_given_b) m.heap.release(item);
  return yield(i, Value::of(list));
}

RESCHECK_INSTRUCTION append(Machine& m, In i) {
  if (!i.a->is_counted()) return false;
  return append_atom_in_place(list_a(i), *i.b) ? yield(i, *i.a) : extend(m, i, extend_back);
}

RESCHECK_INSTRUCTION prepend(Machine& m, In i) { return i.a->is_counted() && extend(m, i, extend_front); }

RESCHECK_INSTRUCTION join(Machine& m, In i) {
  return i.a->is_counted() && i.b->is_counted() &&
         yield(i, Value::of(concatenate(m.heap, list_a(i), {i.b->list(), i.is_given_b})));
}

RESCHECK_INSTRUCTION slice(Machine& m, In i) {
  if (!i.a->is_counted() || !i.b->is_number()) return false;
  const auto [front, back] = split(m.heap, list_a(i), cut_position(i.b->number(), i.a->list()->size));
  return yield(i, Value::of(front), Value::of(back));
}

// These two give the item itself for the part that holds it, so they leave an empty list to the stepper.

RESCHECK_INSTRUCTION slice_first(Machine& m, In i) {
  if (!i.a->is_counted() || i.a->list()->size == 0) return false;
  const auto [item, rest] = take_item<End::front>(m.heap, list_a(i));
  return yield(i, item, Value::of(rest));
}

RESCHECK_INSTRUCTION slice_last(Machine& m, In i) {
  if (!i.a->is_counted() || i.a->list()->size == 0) return false;
  const auto [item, rest] = take_item<End::back>(m.heap, list_a(i));
  return yield(i, Value::of(rest), item);
}

RESCHECK_INSTRUCTION splat(Machine& m, In i) {
  if (!i.a->is_counted()) return false;
  m.stacks.make_room(i.a->list()->size);
  m.stacks.put_items(kept(*i.a, i.is_given_a).list());
  return true;
}

RESCHECK_INSTRUCTION refuse_bookend(Machine& /*m*/, In i) { return !i.a->is_bookend(); }

// The rest.

RESCHECK_INSTRUCTION builtin(Machine& m, In i) {
  m.stacks.make_room();
  info_of(i.builtin).run(m);
  return true;
}

RESCHECK_INSTRUCTION check_epoch(Machine& m, In /*i*/) { return !m.names.is_stale(); }

}  // namespace rescheck::res::fast::instruction

#undef RESCHECK_INSTRUCTION
