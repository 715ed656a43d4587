#include "interp/res/fast/data/lists.hpp"

#include <vector>

namespace rescheck::res::fast {
namespace {

std::uint32_t size_of(const Run& run) { return static_cast<std::uint32_t>(run.items.size()); }

/// Releases the operand if it was ours to release, and passes the result through.
List* consume(Heap& heap, Operand operand, List* result) {
  if (operand.is_consumed) heap.release(operand.list);
  return result;
}

/// Releases the items that the only window on some storage does not show, which frees their places.
void trim_to_window(Heap& heap, const List* window) {
  List* owner = window->owner;
  const std::uint32_t first = window->offset();
  const std::uint32_t last = first + window->size;
  if (first == owner->first && last == owner->last) return;
  if (owner->height > 0) {
    for (std::uint32_t index = owner->first; index < first; ++index) heap.release(owner->storage()[index]);
    for (std::uint32_t index = last; index < owner->last; ++index) heap.release(owner->storage()[index]);
  }
  owner->first = first;
  owner->last = last;
  owner->serial = 0;
}

/// Null when the storage has no room at that end.
template <End kEnd>
List* extend_in_place(Heap& heap, Operand operand, const Run& added) {
  List* list = operand.list;
  List* owner = list->owner;
  const std::uint32_t count = size_of(added);
  // Items that were cut off may still lie in the way. With only one window left, nothing can see them.
  if (owner->references == 1) trim_to_window(heap, list);
  if (!has_room<kEnd>(list, count)) return nullptr;
  // Storage that came to hold itself would never be freed. Items of a lower height cannot lead back to it.
  const bool is_unique = operand.is_mutable() && owner->references == 1;
  const bool is_low_enough = added.height <= owner->height && added.height != List::kMaxHeight;
  if (!is_unique && !is_low_enough) return nullptr;

  // Others go on seeing the old window, so the longer one is a new view.
  if (!operand.is_mutable()) list = consume(heap, operand, view_of(heap, list, 0, list->size));
  if (kEnd == End::back) {
    copy_run(added, list->items + list->size);
    owner->last += count;
  } else {
    list->items -= count;
    copy_run(added, list->items);
    owner->first -= count;
  }
  list->size += count;
  list->is_text &= added.is_text;
  owner->height = std::max(owner->height, added.height);
  return list;
}

/// Leaves as much room again, most of it at the end that is growing. A short list gets some at both ends, since a path
/// or a word is often built from the middle.
template <End kEnd>
List* copy_with_room(Heap& heap, const Run& old, const Run& added) {
  constexpr std::uint32_t kLeastRoom = 4;
  const Run& front = kEnd == End::back ? old : added;
  const Run& back = kEnd == End::back ? added : old;
  const std::uint32_t size = size_of(front) + size_of(back);
  const std::size_t room = std::size_t{size} + 2 * kLeastRoom;
  const std::size_t lesser_room = size / 8 + kLeastRoom / 2;
  List* list = heap.allocate(size + room);
  list->size = size;
  list->first = static_cast<std::uint32_t>(kEnd == End::back ? lesser_room : room - lesser_room);
  list->last = list->first + size;
  list->items += list->first;
  list->height = std::max(front.height, back.height);
  list->is_text = front.is_text && back.is_text;
  copy_run(front, list->items);
  copy_run(back, list->items + front.items.size());
  return list;
}

[[gnu::noinline]] List* extend_as_rope(Heap& heap, List* list, const Run& added, End end) {
  const ListRef leaf(heap, copy_items(heap, added.items));
  return end == End::back ? join_as_rope(heap, list, leaf.get()) : join_as_rope(heap, leaf.get(), list);
}

/// The general case of `concatenate`. It is kept apart so that the case of short lists stays small.
[[gnu::noinline]] List* concatenate_any(Heap& heap, Operand front, Operand back) {
  List* left = front.list;
  List* right = back.list;
  if (right->size == 0) return consume(heap, back, front.is_consumed ? front.list : retain(front.list));
  if (left->size == 0) return consume(heap, front, back.is_consumed ? back.list : retain(back.list));
  // The left list is looked at last, since charging the right one can make it flat, as when the two are one list.
  remains_rope_after_charge(heap, left);
  const bool has_rope = remains_rope_after_charge(heap, right) || left->is_rope();
  // Two parts that `$/` has just made are still side by side.
  if (!has_rope && left->owner == right->owner && left->items + left->size == right->items) {
    List* rejoined = view_of(heap, front.list, 0, left->size + right->size);
    rejoined->is_text &= right->is_text;
    return consume(heap, front, consume(heap, back, rejoined));
  }
  if (has_rope || std::min(left->size, right->size) > heap.tuning().max_copied)
    return consume(heap, front, consume(heap, back, join_as_rope(heap, left, right)));
  // The shorter list is copied into the storage of the longer.
  if (left->size >= right->size) return consume(heap, back, extend<End::back>(heap, front, Run::of(right)));
  return consume(heap, front, extend<End::front>(heap, back, Run::of(left)));
}

/// Whether a list is flat and has items, none of which is a list. Those can be copied with no counting.
bool is_row_of_atoms(const List* list) { return list->size > 0 && list->is_flat() && list->owner->height == 0; }

/// The list must have room, and `added` hold no list.
void append_atoms(List* list, const List* added) {
  Value* to = list->items + list->size;
  for (const Value item : added->values()) *to++ = item;
  list->size += added->size;
  list->owner->last += added->size;
  list->is_text &= added->is_text;
}

}  // namespace

List* copy_items(Heap& heap, Values items) {
  List* list = adopt_items(heap, items);
  if (list->height > 0) {
    for (const Value item : items) retain(item);
  }
  return list;
}

template <End kEnd>
[[gnu::flatten]] List* extend(Heap& heap, Operand operand, const Run& added) {
  List* list = operand.list;
  if (!remains_rope_after_charge(heap, list)) {
    if (List* extended = extend_in_place<kEnd>(heap, operand, added)) return extended;
    // Doubling full storage pays for itself once. Any other long copy could be asked for again and again.
    if (list->size <= heap.tuning().max_copied || (is_at_edge<kEnd>(list) && !list->owner->is_outgrown)) {
      list->owner->is_outgrown = true;
      return consume(heap, operand, copy_with_room<kEnd>(heap, Run::of(list), added));
    }
  }
  return consume(heap, operand, extend_as_rope(heap, list, added, kEnd));
}

template List* extend<End::front>(Heap&, Operand, const Run&);
template List* extend<End::back>(Heap&, Operand, const Run&);

// Most joins make a word or a path, and for those, copying is quicker than finding out how to avoid it.
[[gnu::flatten]] List* concatenate(Heap& heap, Operand front, Operand back) {
  List* left = front.list;
  List* right = back.list;
  const bool are_short = std::uint64_t{left->size} + right->size <= heap.tuning().max_short;
  if (!are_short || !is_row_of_atoms(left) || !is_row_of_atoms(right)) return concatenate_any(heap, front, back);
  List* joined = left;
  if (!front.is_mutable() || !has_room<End::back>(left, right->size)) {
    // With room for the longest short list, the next few joins work in place.
    joined = heap.allocate(heap.tuning().max_short);
    joined->is_text = true;
    append_atoms(joined, left);
    consume(heap, front, left);
  }
  append_atoms(joined, right);
  return consume(heap, back, joined);
}

List* part_of(Heap& heap, Operand operand, std::uint32_t from, std::uint32_t size) {
  // A short part is copied out of large storage, which it would otherwise keep alive and keep others from changing.
  constexpr std::uint32_t kShort = 8;
  List* list = operand.list;
  if (size == 0) return consume(heap, operand, heap.empty());
  if (size == list->size) return operand.is_consumed ? list : retain(list);
  if (remains_rope_after_charge(heap, list)) return consume(heap, operand, rope_part(heap, list, from, size));
  if (size <= kShort && list->owner->capacity > 16 * size) {
    return consume(heap, operand, copy_items(heap, list->values().subspan(from, size)));
  }
  if (!operand.is_mutable()) return consume(heap, operand, view_of(heap, list, from, size));
  list->items += from;
  list->size = size;
  return list;
}

std::pair<List*, List*> split(Heap& heap, Operand operand, std::uint32_t position) {
  const std::uint32_t rest = operand.list->size - position;
  // The longer part is made last, so that it can take over the operand.
  if (position <= rest) {
    ListRef front(heap, part_of(heap, {operand.list, false}, 0, position));
    List* back = part_of(heap, operand, position, rest);
    return {front.take(), back};
  }
  ListRef back(heap, part_of(heap, {operand.list, false}, position, rest));
  List* front = part_of(heap, operand, 0, position);
  return {front, back.take()};
}

List* replace_shared_item(Heap& heap, Operand operand, std::uint32_t index, Value item) {
  if (!operand.list->is_flat()) simplify(heap, operand.list);
  // Applying a patch or flattening a rope may have left storage that nothing else can see.
  if (operand.is_writable()) return replace_item(heap, operand, index, item);
  if (!operand.list->is_flat() || operand.list->size > heap.tuning().max_short)
    return consume(heap, operand, make_patch(heap, operand.list, index, item));
  List* copy = copy_items(heap, operand.list->values());
  overwrite_item(heap, copy, index, item);
  return consume(heap, operand, copy);
}

void simplify(Heap& heap, List* list) { list->is_patch() ? void(apply_in_place(heap, list)) : charge_rope(heap, list); }

bool are_equal_lists(Heap& heap, List* left, List* right, StepMeter& steps) {
  // What is left to compare of the outer lists. Nesting can be deeper than the native stack allows.
  std::vector<std::pair<Values, Values>> suspended;
  std::pair<Values, Values> rest = {flat_items(heap, left), flat_items(heap, right)};
  // Lists share their parts, so a comparison can be far longer than the memory limit suggests.
  steps.spend(left->size);
  while (true) {
    auto& [ones, others] = rest;
    if (ones.empty()) {
      if (suspended.empty()) return true;
      rest = suspended.back();
      suspended.pop_back();
      continue;
    }
    const Value one = ones.front();
    const Value other = others.front();
    rest = {ones.subspan(1), others.subspan(1)};
    if (!one.is_counted() || !other.is_counted()) {
      if (!one.equals_atom(other)) return false;
      continue;
    }
    if (one.list()->size != other.list()->size) return false;
    steps.spend(one.list()->size);
    if (!ones.empty()) suspended.push_back(rest);
    rest = {flat_items(heap, one.list()), flat_items(heap, other.list())};
  }
}

std::u32string codes_of(Values text) {
  std::u32string codes;
  for (const Value character : text) codes += character.code();
  return codes;
}

}  // namespace rescheck::res::fast
