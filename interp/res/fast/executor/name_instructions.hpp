#pragma once

// The instructions for computed paths and for guards on code. compiler/opcodes.hpp says what each does.

#include "interp/res/fast/executor/operands.hpp"

namespace rescheck::res::fast::instruction {

/// The slot at the path in `a` and `b`, or null if they are not what `$+` would have joined into a string.
template <bool kToChange>
RESCHECK_INLINE Slot* slot_at_path(Machine& m, In i) {
  const auto is_flat_list = [](const Value* value) { return value->is_counted() && value->list()->is_flat(); };
  if (i.b == nullptr)
    return is_flat_list(i.a) || i.a->is_character() ? m.names.find_whole<kToChange>(text_of(*i.a), {}) : nullptr;
  if (!is_flat_list(i.a)) return nullptr;
  if (i.form == Form::singleton) return m.names.find_whole<kToChange>(i.a->list()->values(), {i.b, 1});
  return is_flat_list(i.b) ? m.names.find_whole<kToChange>(i.a->list()->values(), i.b->list()->values()) : nullptr;
}

RESCHECK_INLINE bool get_name(Machine& m, In i) noexcept {
  const Slot* slot = slot_at_path<false>(m, i);
  if (slot == nullptr || !slot->value.is_data()) return false;
  release_consumed(m, i);
  return set_result(i, retain(slot->value));
}

RESCHECK_INLINE bool get_operator(Machine& m, In i) noexcept {
  const Slot* slot = slot_at_path<false>(m, i);
  if (slot == nullptr || !slot->value.has(Value::Tag::user_operator)) return false;
  release_consumed(m, i);
  return set_result(i, Value::of(retain(slot->value.list())));
}

RESCHECK_INLINE bool set_name(Machine& m, In i) {
  Slot* slot = slot_at_path<true>(m, i);
  if (slot == nullptr || !m.names.try_store(*slot, *i.c)) return false;
  release_consumed(m, i);
  return true;
}

/// The constant keeps its window from changing, so any list with the same window has the same code.
RESCHECK_INLINE bool check_code(Machine& /*m*/, In i) noexcept {
  if (i.a->bits() == i.b->bits()) return true;
  return i.a->is_counted() && i.b->is_counted() && i.a->list()->items == i.b->list()->items &&
         i.a->list()->size == i.b->list()->size;
}

RESCHECK_INLINE bool check_epoch(Machine& m, In /*i*/) noexcept { return !m.names.is_stale(); }

}  // namespace rescheck::res::fast::instruction
