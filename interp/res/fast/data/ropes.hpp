#pragma once

// A rope is a list that is kept as a balanced tree, whose leaves are flat lists. Cutting or joining one takes
// logarithmic time, so a rope is what a join makes when it would otherwise have to copy a long list.
//
// Flat lists are far quicker to use, so a rope does not last. It becomes a view, in place and unseen by the program,
// when all its items are needed, when it has cost as much time as a copy would, or when it needs no copy after all.

#include "interp/res/fast/data/heap.hpp"

namespace rescheck::res::fast {

/// Turns a rope or a patch into a view of the owner's storage, from `items` on.
void turn_into_view(Heap& heap, List* list, List* owner, Value* items);

/// Makes a rope or a patch flat, by a copy of its items if need be. Every reference to it stays valid.
void flatten(Heap& heap, List* rope);

/// Charges a rope for one operation, and makes it flat if that is due. A patch is applied first.
void charge_rope(Heap& heap, List* rope);

/// The items of any list, which is flat afterwards.
inline Values flat_items(Heap& heap, List* list) {
  if (!list->is_flat()) [[unlikely]] {
    flatten(heap, list);
  }
  return list->values();
}

/// What an operation asks before it works on a list. Afterwards the list is flat or a rope, and no patch.
inline bool remains_rope_after_charge(Heap& heap, List* list) {
  if (list->is_flat()) [[likely]] {
    return false;
  }
  charge_rope(heap, list);
  return list->is_rope();
}

// These borrow their operands, which can also be flat. A list that they return comes with a reference.

/// Neither may be a patch.
List* join_as_rope(Heap& heap, List* front, List* back);
/// The part must not be empty.
List* rope_part(Heap& heap, List* rope, std::uint32_t from, std::uint32_t size);
/// The item has no reference of its own.
Value rope_item(List* rope, std::uint32_t index);

}  // namespace rescheck::res::fast
