#pragma once

// The instructions for computed paths and for guards on code. compiler/opcodes.hpp says what each does.

#include "interp/res/fast/executor/operands.hpp"

namespace rescheck::res::fast::instruction {

/// The slot that `a` and then `b`, if any, lead to from `start`. Null if they are not what `$+` would have joined into
/// a string, or if `descend` finds no way.
///
///     The program   start   a   b   form
///     P             root    P       value
///     P Q$+         root    P   Q   value
///     P C1$G$+      root    P   C   singleton: the last operand is one character
///     "M"C1$G$+     M       C       singleton
template <bool kToChange>
RESCHECK_INLINE Slot* slot_at_path(Machine& m, In i) {
  const auto is_flat_list = [](const Value* value) { return value->is_counted() && value->list()->is_flat(); };
  Slot* slot = i.start;
  const auto follow = [&](Values characters) {
    for (const Value character : characters) {
      if (slot = Names::descend<kToChange>(*slot, character); slot == nullptr) [[unlikely]]
        return false;
    }
    return true;
  };
  if (i.b != nullptr && !(is_flat_list(i.a) && follow(i.a->list()->values()))) return nullptr;
  // The last character is followed apart, since it alone may claim a slot.
  const Value* last = i.b != nullptr ? i.b : i.a;
  if (i.form == Form::value && is_flat_list(last)) {
    const Values rest = last->list()->values();
    if (rest.empty() || !follow(rest.first(rest.size() - 1))) [[unlikely]]
      return nullptr;
    last = &rest.back();
  } else if (i.form == Form::value && (i.b != nullptr || i.start != &m.names.root_slot())) {
    // A lone character is a whole path, but `$+` would not have taken it.
    return nullptr;
  }
  return kToChange ? Names::descend_and_claim(*slot, *last) : Names::descend<false>(*slot, *last);
}

RESCHECK_INLINE bool get_name(Machine& m, In i) noexcept {
  const Slot* slot = slot_at_path<false>(m, i);
  RESCHECK_REQUIRE(slot != nullptr && slot->value.is_data());
  release_consumed(m, i);
  return set_result(i, retain(slot->value));
}

RESCHECK_OUT_OF_LINE bool get_operator(Machine& m, In i) noexcept {
  const Slot* slot = slot_at_path<false>(m, i);
  RESCHECK_REQUIRE(slot != nullptr && slot->value.has(Value::Tag::user_operator));
  release_consumed(m, i);
  return set_result(i, Value::of(retain(slot->value.list())));
}

/// The result borrows from the slot. That is safe, as only a `check_code` or a `call_unknown` reads it, straight away.
RESCHECK_OUT_OF_LINE bool find_operator(Machine& m, In i) noexcept {
  const Values name = i.a->list()->values();
  const auto [slot, length] = m.names.find(name);
  RESCHECK_REQUIRE(length == name.size() && slot->value.has(Value::Tag::user_operator));
  return set_result(i, slot->value);
}

RESCHECK_INLINE bool set_name(Machine& m, In i) {
  Slot* slot = slot_at_path<true>(m, i);
  RESCHECK_REQUIRE(slot != nullptr && m.names.try_store(*slot, *i.c));
  release_consumed(m, i);
  return true;
}

/// The constant keeps its window from changing, so any list with the same window has the same code.
RESCHECK_INLINE bool check_code(Machine& /*m*/, In i) noexcept {
  if (i.a->bits() == i.b->bits()) [[likely]] {
    return true;
  }
  // An operator always comes this way, since its tag differs from the constant's.
  return i.a->is_counted() && i.b->is_counted() && i.a->list()->items == i.b->list()->items &&
         i.a->list()->size == i.b->list()->size;
}

RESCHECK_INLINE bool check_epoch(Machine& m, In /*i*/) noexcept { return !m.names.is_stale(); }

}  // namespace rescheck::res::fast::instruction
