#pragma once

// The checks of operands that the built-ins share. They keep to the language's order: first the number of operands,
// then their types, then their values.

#include <string>

#include "interp/res/fast/stepper/machine.hpp"

namespace rescheck::res::fast {

/// What an operand must be. `number`, `character` and `list` have the codes that `T` gives.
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

/// Checks the number on top of the stack as a count, and gives it. It brings that many items and `others` more within
/// reach, where `others` includes the count itself.
std::size_t reach_by_count(Machine& m, std::size_t others);

/// A label or a path, for a message.
std::string quoted_text(Values text);

}  // namespace rescheck::res::fast
