#pragma once

#include <string>

#include "interp/res/fast/stepper/machine.hpp"

namespace rescheck::res::fast {

enum class Kind { item, number, character, list, string };

[[noreturn]] void fail_for_lack(const Machine& m, std::size_t wanted);
[[noreturn]] void fail_for_type(Kind wanted, Value found);

template <Kind kKind>
void require(Heap& heap, Value value) {
  const bool suits = kKind == Kind::item || (kKind == Kind::number && value.is_number()) ||
                     (kKind == Kind::character && value.is_character()) || (kKind == Kind::list && value.is_list()) ||
                     (kKind == Kind::string && is_string(heap, value));
  if (!suits) fail_for_type(kKind, value);
}

/// Checks the top of the stack, deepest first, and points to the deepest operand. Nothing is removed.
template <Kind... kKinds>
Value* operands(Machine& m) {
  if (!m.stacks.reach(sizeof...(kKinds))) fail_for_lack(m, sizeof...(kKinds));
  Value* const deepest = &m.stacks.from_top(sizeof...(kKinds) - 1);
  const Value* next = deepest;
  (require<kKinds>(m.heap, *next++), ...);
  return deepest;
}

/// Checks the count on top of the stack, and brings that many items and `others` more within reach.
std::size_t reach_by_count(Machine& m, std::size_t others);

/// A label or a path, for a message.
std::string quoted_text(Values text);

}  // namespace rescheck::res::fast
