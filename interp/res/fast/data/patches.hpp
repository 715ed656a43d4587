#pragma once

// A *patch* is a list that stands for another with one item replaced. Replacing an item makes one when something else
// can still see the old list. Usually that is a variable or an outer list which is about to get the new one. So by the
// time that the patch is next used, the old list has no other reference, and the item is written into it after all.
//
// Like a rope, a patch has no window and turns into a view in place. Its storage holds the old list, the index and the
// item. Only the old list of a patch, and no part of a rope, can be another patch.

#include "interp/res/fast/data/heap.hpp"

namespace rescheck::res::fast {

/// Borrows the list and the item, and returns a reference.
List* make_patch(Heap& heap, List* list, std::uint32_t index, Value item);

/// Writes a patch into its old list, if nothing else can see that. The patch is then a view.
bool apply_in_place(Heap& heap, List* patch);

/// Turns a patch into a view or a rope, by a copy if need be.
void apply(Heap& heap, List* patch);

/// The item at an index of a patch, a rope or a flat list, without a reference of its own.
Value patched_item(List* list, std::uint32_t index);

}  // namespace rescheck::res::fast
