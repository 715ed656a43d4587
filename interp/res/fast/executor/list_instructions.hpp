#pragma once

// The instructions for lists. compiler/opcodes.hpp says what each does. Among items only a list is counted, so
// `is_counted`, which is one comparison, serves as the check of the type.

#include "interp/res/fast/data/arithmetic.hpp"
#include "interp/res/fast/executor/deoptimisation.hpp"
#include "interp/res/fast/executor/operands.hpp"

namespace rescheck::res::fast::instruction {

/// The operand `a`, which must be known to be a list.
RESCHECK_INLINE Operand list_a(In i) { return {i.a->list(), i.consumes(0)}; }

// Making and opening.

RESCHECK_INLINE bool pack(Machine& m, In i) {
  List* list = m.heap.allocate(i.count);
  const std::uint32_t count = list->size = list->last = i.count;
  for (std::size_t index = 0; index < count; ++index) {
    const Value item = *i.items[index];
    list->storage()[index] = item;
    if (!item.is_counted()) continue;
    // See `List::height`: a list must be higher than those that it holds.
    list->height = std::max(list->height, height_above(item.list()));
    if (!i.consumes(index)) retain(item.list());
  }
  return set_result(i, Value::of(list));
}

RESCHECK_INLINE bool check_no_bookend(Machine& /*m*/, In i) noexcept { return !i.a->is_bookend(); }

RESCHECK_INLINE bool unpack(Machine& m, In i) {
  RESCHECK_REQUIRE(i.a->is_counted());
  List* list = i.a->list();
  RESCHECK_REQUIRE(list->size == i.count);
  const Values items = flat_items(m.heap, list);
  Value* to = i.to;
  // A list that is about to die passes its references on, and is then freed as if it held none.
  if (i.consumes(0) && list->references == 1 && list->owner == list && list->last - list->first == items.size()) {
    for (const Value item : items) *to++ = item;
    m.heap.recycle(list);
    return true;
  }
  for (const Value item : items) *to++ = retain(item);
  if (i.consumes(0)) m.heap.release(list);
  return true;
}

RESCHECK_OUT_OF_LINE bool splat(Machine& m, In i) {
  RESCHECK_REQUIRE(i.a->is_counted());
  m.stacks.make_room(flat_items(m.heap, i.a->list()).size());
  m.stacks.put_items(owned(*i.a, i.consumes(0)).list());
  return true;
}

// Joining.

template <End kEnd>
RESCHECK_SLOW_PATH void add_item_to_any(Machine& m, In i) {
  const Value item = *i.b;
  List* list = extend<kEnd>(m.heap, list_a(i), Run::of({&item, 1}));
  if (i.consumes(1)) m.heap.release(item);
  set_result(i, Value::of(list));
}

/// `append` and `prepend`. A loop that builds a list holds the only reference to it, and finds room nearly every time.
template <End kEnd>
RESCHECK_INLINE bool add_item(Machine& m, In i) {
  const Value list = *i.a;
  RESCHECK_REQUIRE(list.is_counted());
  if (add_atom_in_place<kEnd>(list_a(i), *i.b)) [[likely]] {
    return set_result(i, list);
  }
  add_item_to_any<kEnd>(m, i);
  return true;
}

RESCHECK_INLINE bool append(Machine& m, In i) { return add_item<End::back>(m, i); }
RESCHECK_INLINE bool prepend(Machine& m, In i) { return add_item<End::front>(m, i); }

RESCHECK_INLINE bool join(Machine& m, In i) {
  RESCHECK_REQUIRE(i.a->is_counted() && i.b->is_counted());
  return set_result(i, Value::of(concatenate(m.heap, list_a(i), {i.b->list(), i.consumes(1)})));
}

// Cutting.

RESCHECK_INLINE bool check_slice(Machine& /*m*/, In i) noexcept {
  RESCHECK_REQUIRE(i.a->is_counted() && i.b->is_number());
  return true;
}

RESCHECK_OUT_OF_LINE bool slice(Machine& m, In i) {
  RESCHECK_REQUIRE(check_slice(m, i));
  const auto [front, back] = split(m.heap, list_a(i), cut_position(i.b->number(), i.a->list()->size));
  return set_results(i, Value::of(front), Value::of(back));
}

/// The results lie in the order that they had in the list.
template <End kEnd>
RESCHECK_INLINE bool set_item_and_rest(In i, Value item, Value rest) {
  return kEnd == End::front ? set_results(i, item, rest) : set_results(i, rest, item);
}

template <End kEnd>
RESCHECK_SLOW_PATH void slice_end_of_any(Machine& m, In i) {
  const auto [item, rest] = take_item<kEnd>(m.heap, list_a(i));
  set_item_and_rest<kEnd>(i, item, Value::of(rest));
}

/// `slice_first` and `slice_last`. A loop over a shared list gets a view in its first round, and narrows that in place
/// from then on.
template <End kEnd>
RESCHECK_INLINE bool slice_end(Machine& m, In i) {
  const Value list = *i.a;
  RESCHECK_REQUIRE(list.is_counted() && list.list()->size > 0);
  if (!list_a(i).is_mutable() || !list.list()->is_flat()) [[unlikely]] {
    slice_end_of_any<kEnd>(m, i);
    return true;
  }
  return set_item_and_rest<kEnd>(i, take_item_in_place<kEnd>(list.list()), list);
}

RESCHECK_INLINE bool slice_first(Machine& m, In i) { return slice_end<End::front>(m, i); }
RESCHECK_INLINE bool slice_last(Machine& m, In i) { return slice_end<End::back>(m, i); }

RESCHECK_OUT_OF_LINE bool make_part(Machine& m, In i) {
  List* part = fast::make_part(m.heap, i.form, list_a(i), i.b->number(), i.c);
  if (i.consumes(2)) m.heap.release(*i.c);
  return set_result(i, Value::of(part));
}

// Indexing.

/// A cut ignores a fraction, as the cast does. What is no index gives a number that is beyond every list.
RESCHECK_INLINE std::uint32_t index_b(In i) {
  if (!is_below(i.b->number(), UINT32_MAX)) [[unlikely]] {
    return i.b->number() == 0 ? 0 : UINT32_MAX;
  }
  return static_cast<std::uint32_t>(i.b->number());
}

RESCHECK_INLINE bool check_index(Machine& /*m*/, In i) noexcept {
  RESCHECK_REQUIRE(i.a->is_counted() && index_b(i) < i.a->list()->size);
  return true;
}

RESCHECK_INLINE bool next_index(Machine& /*m*/, In i) noexcept {
  const double index = i.a->number();
  RESCHECK_REQUIRE(is_below(index, INT32_MAX) &&
                   static_cast<std::int32_t>(index + 1) == static_cast<std::int32_t>(index) + 1);
  return set_result(i, Value::of(index + 1));
}

RESCHECK_INLINE bool get_item(Machine& m, In i) {
  const std::uint32_t index = index_b(i);
  RESCHECK_REQUIRE(i.a->is_counted() && index < i.a->list()->size);
  return set_result(i, retain(item_at(m.heap, i.a->list(), index)));
}

RESCHECK_INLINE bool set_item(Machine& m, In i) {
  const std::uint32_t index = index_b(i);
  RESCHECK_REQUIRE(i.a->is_counted() && index < i.a->list()->size);
  // It is read first, since the result may go to its place.
  const Value item = *i.c;
  set_result(i, Value::of(replace_item(m.heap, list_a(i), index, item)));
  if (i.consumes(2)) m.heap.release(item);
  return true;
}

}  // namespace rescheck::res::fast::instruction
