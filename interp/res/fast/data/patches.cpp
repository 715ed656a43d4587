#include "interp/res/fast/data/patches.hpp"

#include <array>

#include "interp/res/fast/data/lists.hpp"

namespace rescheck::res::fast {
namespace {

// A swap makes two patches, one on the other.
constexpr int kMaxPatchesInRow = 4;

List* old_list_of(List* patch) { return patch->storage()[0].list(); }
std::uint32_t index_of(List* patch) { return static_cast<std::uint32_t>(patch->storage()[1].number()); }
Value item_of(List* patch) { return patch->storage()[2]; }

int patches_in_row(List* list) { return list->is_patch() ? 1 + patches_in_row(old_list_of(list)) : 0; }

/// What the patch stands for, as a flat copy if that is short, and otherwise as a rope.
List* replaced_copy(Heap& heap, List* list, std::uint32_t index, Value item) {
  if (!remains_rope_after_charge(heap, list) && list->size <= heap.tuning().max_copied) {
    List* copy = copy_items(heap, list->values());
    overwrite_item(heap, copy, index, item);
    return copy;
  }
  const ListRef before(heap, part_of(heap, {list, false}, 0, index));
  const ListRef after(heap, part_of(heap, {list, false}, index + 1, list->size - index - 1));
  const ListRef middle(heap, copy_items(heap, {&item, 1}));
  const ListRef front(heap, join_as_rope(heap, before.get(), middle.get()));
  return join_as_rope(heap, front.get(), after.get());
}

}  // namespace

List* make_patch(Heap& heap, List* list, std::uint32_t index, Value item) {
  // Each patch slows every read, so a long row of them is cut short.
  if (patches_in_row(list) == kMaxPatchesInRow) apply(heap, list);
  List* patch = heap.allocate(3);
  patch->items[patch->last++] = Value::of(retain(list));
  patch->items[patch->last++] = Value::of(index);
  patch->items[patch->last++] = retain(item);
  // With no window and a `depth` of 0, it is a patch.
  patch->items = nullptr;
  patch->size = list->size;
  patch->height = std::max(height_above(list), item.is_counted() ? height_above(item.list()) : std::uint16_t{0});
  return patch;
}

bool apply_in_place(Heap& heap, List* patch) {
  List* old = old_list_of(patch);
  // The patch must hold the only reference to the old list, and that list the only one to its storage.
  if (old->references > 1 || (old->is_patch() && !apply_in_place(heap, old))) return false;
  if (!old->is_flat() || old->owner->references > 1) return false;
  overwrite_item(heap, old, index_of(patch), item_of(patch));
  turn_into_view(heap, patch, old->owner, old->items);
  return true;
}

void apply(Heap& heap, List* patch) {
  if (apply_in_place(heap, patch)) return;
  const ListRef copy(heap, replaced_copy(heap, old_list_of(patch), index_of(patch), item_of(patch)));
  if (copy->is_flat()) return turn_into_view(heap, patch, copy->owner, copy->items);
  // Its own storage takes the two halves of the rope.
  const std::array parts = {patch->storage()[0], item_of(patch)};
  copy_run({{copy->storage(), 2}, copy->height, false}, patch->storage());
  patch->last = 2;
  patch->depth = copy->depth;
  patch->debt = copy->debt;
  for (const Value part : parts) heap.release(part);
}

Value patched_item(List* list, std::uint32_t index) {
  for (; list->is_patch(); list = old_list_of(list)) {
    if (index_of(list) == index) return item_of(list);
  }
  return list->is_flat() ? list->items[index] : rope_item(list, index);
}

}  // namespace rescheck::res::fast
