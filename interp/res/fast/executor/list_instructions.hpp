#pragma once

// The instructions for lists. compiler/opcodes.hpp says what each does. Among items only a list is counted, so
// `is_counted`, which is one comparison, serves as the check of the type.

#include "interp/res/fast/data/arithmetic.hpp"
#include "interp/res/fast/executor/deoptimisation.hpp"
#include "interp/res/fast/executor/operands.hpp"

namespace rescheck::res::fast::instruction {

RESCHECK_INLINE Operand list_a(In i) { return {i.a->list(), i.consumes(0)}; }

RESCHECK_INLINE bool pack(Machine& m, In i) {
  List* list = m.heap.allocate(i.count);
  for (std::size_t index = 0; index < i.count; ++index) {
    const Value item = *i.items[index];
    list->items[index] = item;
    if (!item.is_counted()) continue;
    list->height = std::max(list->height, height_above(item.list()));
    if (!i.consumes(index)) retain(item.list());
  }
  list->size = list->last = i.count;
  return set_result(i, Value::of(list));
}

RESCHECK_INLINE bool check_no_bookend(Machine& /*m*/, In i) noexcept { return !i.a->is_bookend(); }

RESCHECK_INLINE bool unpack(Machine& m, In i) {
  if (!i.a->is_counted()) return false;
  List* list = i.a->list();
  if (list->size != i.count) return false;
  flat_items(m.heap, list);
  // A list that is about to die passes its references on, and is then freed as if it held none.
  const bool passes_references =
      i.consumes(0) && list->references == 1 && list->owner == list && list->last - list->first == i.count;
  if (passes_references) list->height = 0;
  if (list->owner->height == 0) {
    for (std::size_t index = 0; index < i.count; ++index) i.to[index] = list->items[index];
  } else {
    for (std::size_t index = 0; index < i.count; ++index) i.to[index] = retain(list->items[index]);
  }
  if (i.consumes(0)) m.heap.release(list);
  return true;
}

RESCHECK_INLINE bool splat(Machine& m, In i) {
  if (!i.a->is_counted()) return false;
  m.stacks.make_room(flat_items(m.heap, i.a->list()).size());
  m.stacks.put_items(owned(*i.a, i.consumes(0)).list());
  return true;
}

RESCHECK_INLINE bool extend(Machine& m, In i, List* (*at_end)(Heap&, Operand, const Run&)) {
  const Value item = *i.b;
  List* list = at_end(m.heap, list_a(i), Run::of({&item, 1}));
  if (i.consumes(1)) m.heap.release(item);
  return set_result(i, Value::of(list));
}

RESCHECK_INLINE bool append(Machine& m, In i) {
  if (!i.a->is_counted()) return false;
  return append_atom_in_place(list_a(i), *i.b) ? set_result(i, *i.a) : extend(m, i, extend_back);
}

RESCHECK_INLINE bool prepend(Machine& m, In i) { return i.a->is_counted() && extend(m, i, extend_front); }

RESCHECK_INLINE bool join(Machine& m, In i) {
  return i.a->is_counted() && i.b->is_counted() &&
         set_result(i, Value::of(concatenate(m.heap, list_a(i), {i.b->list(), i.consumes(1)})));
}

RESCHECK_INLINE bool check_slice(Machine& /*m*/, In i) noexcept { return i.a->is_counted() && i.b->is_number(); }

RESCHECK_INLINE bool slice(Machine& m, In i) {
  if (!check_slice(m, i)) return false;
  const auto [front, back] = split(m.heap, list_a(i), cut_position(i.b->number(), i.a->list()->size));
  return set_results(i, Value::of(front), Value::of(back));
}

RESCHECK_INLINE bool slice_first(Machine& m, In i) {
  if (!i.a->is_counted() || i.a->list()->size == 0) return false;
  const auto [item, rest] = take_item<End::front>(m.heap, list_a(i));
  return set_results(i, item, Value::of(rest));
}

RESCHECK_INLINE bool slice_last(Machine& m, In i) {
  if (!i.a->is_counted() || i.a->list()->size == 0) return false;
  const auto [item, rest] = take_item<End::back>(m.heap, list_a(i));
  return set_results(i, Value::of(rest), item);
}

RESCHECK_INLINE bool make_part(Machine& m, In i) {
  List* part = fast::make_part(m.heap, i.form, list_a(i), i.b->number(), i.c);
  if (i.consumes(2)) m.heap.release(*i.c);
  return set_result(i, Value::of(part));
}

/// A cut ignores a fraction, as the casts below do. Whatever is no number is a NaN, and fails both comparisons.
RESCHECK_INLINE bool has_index(In i) {
  return i.a->is_counted() && i.b->number() >= 0 && i.b->number() < i.a->list()->size;
}

RESCHECK_INLINE bool get_item(Machine& m, In i) {
  return has_index(i) && set_result(i, retain(item_at(m.heap, i.a->list(), static_cast<std::uint32_t>(i.b->number()))));
}

RESCHECK_INLINE bool set_item(Machine& m, In i) {
  if (!has_index(i)) return false;
  const Value item = *i.c;
  List* list = replace_item(m.heap, list_a(i), static_cast<std::uint32_t>(i.b->number()), item);
  if (i.consumes(2)) m.heap.release(item);
  return set_result(i, Value::of(list));
}

}  // namespace rescheck::res::fast::instruction
