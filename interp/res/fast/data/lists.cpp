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

/// Whether no item lies between the window and that end of the storage.
template <End kEnd>
bool is_at_edge(const List* list) {
  return kEnd == End::back ? list->offset() + list->size == list->owner->last : list->offset() == list->owner->first;
}

/// Null when the storage has no room at that end.
template <End kEnd>
List* extend_in_place(Heap& heap, Operand operand, const Run& added) {
  List* list = operand.list;
  List* owner = list->owner;
  const std::uint32_t count = size_of(added);
  if (owner->references == 1) trim_to_window(heap, list);
  const bool has_room =
      is_at_edge<kEnd>(list) && count <= (kEnd == End::back ? owner->capacity - owner->last : owner->first);
  // Storage that came to hold itself would never be freed. Items of a lower height cannot lead back to it.
  const bool is_unique = operand.is_mutable() && owner->references == 1;
  const bool is_low_enough = added.height <= owner->height && added.height != List::kMaxHeight;
  if (!has_room || !(is_unique || is_low_enough)) return nullptr;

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

/// Leaves as much room again, most of it at the end that is growing.
List* copy_with_room(Heap& heap, const Run& front, const Run& back, End growing) {
  constexpr std::size_t kLeastRoom = 10;
  const std::size_t size = front.items.size() + back.items.size();
  List* list = heap.allocate(std::max(2 * size, kLeastRoom));
  list->size = static_cast<std::uint32_t>(size);
  list->first = growing == End::back ? list->size / 8 : list->size - list->size / 8;
  list->last = list->first + list->size;
  list->items += list->first;
  list->height = std::max(front.height, back.height);
  list->is_text = front.is_text && back.is_text;
  copy_run(front, list->items);
  copy_run(back, list->items + front.items.size());
  return list;
}

template <End kEnd>
List* extend(Heap& heap, Operand operand, const Run& added) {
  List* list = operand.list;
  if (!stays_rope(heap, list)) {
    if (List* extended = extend_in_place<kEnd>(heap, operand, added)) return extended;
    // Doubling full storage pays for itself once. Any other long copy could be asked for again and again.
    if (list->size <= heap.tuning().max_copied || (is_at_edge<kEnd>(list) && !list->owner->is_outgrown)) {
      list->owner->is_outgrown = true;
      const Run old = Run::of(list);
      return consume(
          heap, operand,
          kEnd == End::back ? copy_with_room(heap, old, added, kEnd) : copy_with_room(heap, added, old, kEnd));
    }
  }
  const ListRef leaf(heap, copy_items(heap, added.items));
  return consume(heap, operand,
                 kEnd == End::back ? join_as_rope(heap, list, leaf.get()) : join_as_rope(heap, leaf.get(), list));
}

}  // namespace

List* copy_items(Heap& heap, Values items) {
  List* list = adopt_items(heap, items);
  if (list->height > 0) {
    for (const Value item : items) retain(item);
  }
  return list;
}

void copy_run(const Run& run, Value* to) {
  if (run.height == 0 && run.items.size() > 4) {
    std::copy(run.items.begin(), run.items.end(), to);
  } else {
    for (const Value item : run.items) *to++ = retain(item);
  }
}

List* view_of(Heap& heap, List* list, std::uint32_t from, std::uint32_t size) {
  List* view = heap.allocate(0);
  view->size = size;
  view->items = list->items + from;
  view->owner = retain(list->owner);
  view->is_text = list->is_text;
  return view;
}

List* extend_back(Heap& heap, Operand operand, const Run& added) { return extend<End::back>(heap, operand, added); }

List* extend_front(Heap& heap, Operand operand, const Run& added) { return extend<End::front>(heap, operand, added); }

List* concatenate(Heap& heap, Operand front, Operand back) {
  List* left = front.list;
  List* right = back.list;
  if (right->size == 0) return consume(heap, back, front.is_consumed ? front.list : retain(front.list));
  if (left->size == 0) return consume(heap, front, back.is_consumed ? back.list : retain(back.list));
  stays_rope(heap, left);
  const bool has_rope = stays_rope(heap, right) || left->is_rope();
  // Two parts that `$/` has just made are still side by side.
  if (!has_rope && left->owner == right->owner && left->items + left->size == right->items) {
    List* rejoined = view_of(heap, front.list, 0, left->size + right->size);
    rejoined->is_text &= right->is_text;
    return consume(heap, front, consume(heap, back, rejoined));
  }
  if (has_rope || std::min(left->size, right->size) > heap.tuning().max_copied)
    return consume(heap, front, consume(heap, back, join_as_rope(heap, left, right)));
  if (left->size >= right->size) return consume(heap, back, extend_back(heap, front, Run::of(right)));
  return consume(heap, front, extend_front(heap, back, Run::of(left)));
}

List* part_of(Heap& heap, Operand operand, std::uint32_t from, std::uint32_t size) {
  // A short part is copied out of large storage, which it would otherwise keep alive and keep others from changing.
  constexpr std::uint32_t kShort = 8;
  List* list = operand.list;
  if (size == 0) return consume(heap, operand, heap.empty());
  if (size == list->size) return operand.is_consumed ? list : retain(list);
  if (stays_rope(heap, list)) return consume(heap, operand, rope_part(heap, list, from, size));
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
