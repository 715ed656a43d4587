#pragma once

#include <algorithm>
#include <string>
#include <utility>

#include "interp/core/step_meter.hpp"
#include "interp/res/fast/data/patches.hpp"
#include "interp/res/fast/data/ropes.hpp"

// The operations on lists. They take a list of any form, unless they say otherwise. Each function that returns a list
// returns a reference to it, and one that throws has changed nothing that a program could see.

namespace rescheck::res::fast {

enum class End { front, back };

/// A list, and whether the operation consumes the caller's reference to it. Consuming the last reference is what lets
/// an operation work in place, although lists are immutable to a program. If it throws, the caller still has its
/// reference.
struct Operand {
  List* list;
  bool is_consumed;

  /// Whether nothing else can see the window, so that it can be moved in place.
  [[nodiscard]] bool is_mutable() const { return is_consumed && list->references == 1; }
  /// Whether it is flat and nothing else can see its storage, so that an item can be overwritten.
  [[nodiscard]] bool is_writable() const { return is_mutable() && list->is_flat() && list->owner->references == 1; }
};

/// The least height of storage that holds this list.
inline std::uint16_t height_above(const List* list) {
  return static_cast<std::uint16_t>(std::min<int>(list->owner->height + 1, List::kMaxHeight));
}

/// Some items in a row, with the `height` and `is_text` of a list that held them.
struct Run {
  Values items;
  std::uint16_t height;
  bool is_text;

  /// For a flat list only.
  static Run of(const List* list) { return {list->values(), list->owner->height, list->is_text}; }
  static Run of(Values items) {
    Run run = {items, 0, true};
    for (const Value item : items) {
      run.is_text &= item.is_character();
      if (item.is_counted()) run.height = std::max(run.height, height_above(item.list()));
    }
    return run;
  }
};

/// A list that takes over the references in `items`, unless it throws.
inline List* adopt_items(Heap& heap, Values items) {
  List* list = heap.allocate(items.size());
  Value* to = list->items;
  for (const Value item : items) {
    *to++ = item;
    if (item.is_counted()) list->height = std::max(list->height, height_above(item.list()));
  }
  list->size = list->last = static_cast<std::uint32_t>(items.size());
  return list;
}

/// A list with references of its own to `items`.
List* copy_items(Heap& heap, Values items);

/// Copies items to where they count as new references.
inline void copy_run(const Run& run, Value* to) {
  // Below this, the call of `memmove` costs more than it saves.
  constexpr std::size_t kFewItems = 6;
  if (run.height == 0 && run.items.size() > kFewItems) {
    std::copy(run.items.begin(), run.items.end(), to);
  } else {
    for (const Value item : run.items) *to++ = retain(item);
  }
}

/// A part of a list that shares its storage. For a flat list only. A view of a view points to the owner, so no chains
/// form.
inline List* view_of(Heap& heap, List* list, std::uint32_t from, std::uint32_t size) {
  List* view = heap.allocate(0);
  view->size = size;
  view->items = list->items + from;
  view->owner = retain(list->owner);
  view->is_text = list->is_text;
  return view;
}

/// These take amortised time in proportion to the shorter operand, even when the longer is shared, and never more than
/// a rope takes. `extend` makes its own references to the added items.
template <End kEnd>
List* extend(Heap& heap, Operand operand, const Run& added);
List* concatenate(Heap& heap, Operand front, Operand back);

/// These take constant time, or logarithmic time on a rope.
List* part_of(Heap& heap, Operand operand, std::uint32_t from, std::uint32_t size);
std::pair<List*, List*> split(Heap& heap, Operand operand, std::uint32_t position);

/// Whether no item lies between the window of a flat list and that end of its storage.
template <End kEnd>
bool is_at_edge(List* list) {
  List* owner = list->owner;
  return kEnd == End::back ? list->items + list->size == owner->storage() + owner->last
                           : list->items == owner->storage() + owner->first;
}

/// Whether that window can grow by so many items at that end, where it is.
template <End kEnd>
bool has_room(List* list, std::uint32_t count) {
  const List* owner = list->owner;
  return is_at_edge<kEnd>(list) && count <= (kEnd == End::back ? owner->capacity - owner->last : owner->first);
}

/// The usual case of `extend`. False when it does not apply. An *atom* is any item but a list, and so needs no count
/// and no check of the height.
template <End kEnd>
bool add_atom_in_place(Operand operand, Value item) {
  List* list = operand.list;
  List* owner = list->owner;
  if (!operand.is_mutable() || item.is_counted() || !list->is_flat()) [[unlikely]] {
    return false;
  }
  if (!has_room<kEnd>(list, 1)) [[unlikely]] {
    return false;
  }
  if (kEnd == End::back) {
    list->items[list->size] = item;
    ++owner->last;
  } else {
    *--list->items = item;
    --owner->first;
  }
  ++list->size;
  list->is_text &= item.is_character();
  return true;
}

/// For an operation that can also work on a patch: makes a rope or a patch flat if that is cheap or due.
void simplify(Heap& heap, List* list);

/// The item at an index within the list, without a reference of its own.
inline Value item_at(Heap& heap, List* list, std::uint32_t index) {
  if (list->is_flat()) [[likely]] {
    return list->items[index];
  }
  simplify(heap, list);
  return patched_item(list, index);
}

/// Writes an item, with a new reference, into a flat list whose storage nothing else can see.
[[gnu::always_inline]] inline void overwrite_item(Heap& heap, List* list, std::uint32_t index, Value item) {
  List* owner = list->owner;
  if (item.is_counted()) owner->height = std::max(owner->height, height_above(item.list()));
  // The storage may have run as code, and what was compiled for it must not be found again.
  owner->serial = 0;
  if (list->is_text) list->is_text = item.is_character();
  heap.release(std::exchange(list->items[index], retain(item)));
}

/// `replace_item` for a list that cannot be written to as it is.
List* replace_shared_item(Heap& heap, Operand operand, std::uint32_t index, Value item);

/// The list with another item at an index within it, to which it makes a reference. This takes constant time, or
/// logarithmic time if the old list stays in use.
[[gnu::always_inline]] inline List* replace_item(Heap& heap, Operand operand, std::uint32_t index, Value item) {
  if (!operand.is_writable()) [[unlikely]] {
    return replace_shared_item(heap, operand, index, item);
  }
  overwrite_item(heap, operand.list, index, item);
  return operand.list;
}

/// Removes the item at one end of a flat list that is not empty, and whose window nothing else can see. The item comes
/// with a reference.
template <End kEnd>
[[gnu::always_inline]] inline Value take_item_in_place(List* list) {
  --list->size;
  Value& end = kEnd == End::front ? *list->items++ : list->items[list->size];
  if (!end.is_counted()) [[likely]] {
    return end;
  }
  // Where no other window can show the item, the storage passes on its reference, so that the item is not shared.
  return list->owner->references == 1 ? std::exchange(end, Value::of(0.0)) : retain(end);
}

/// The item at one end of any list that is not empty, and the rest of it. Both come with a reference.
template <End kEnd>
std::pair<Value, List*> take_item(Heap& heap, Operand operand) {
  List* list = operand.list;
  if (operand.is_mutable() && list->is_flat()) return {take_item_in_place<kEnd>(list), list};
  const std::uint32_t rest_size = list->size - 1;
  const Value item = item_at(heap, list, kEnd == End::front ? 0 : rest_size);
  List* rest = part_of(heap, {list, false}, kEnd == End::front ? 1 : 0, rest_size);
  retain(item);
  if (operand.is_consumed) heap.release(list);
  return {item, rest};
}

/// The lists must be of one size.
bool are_equal_lists(Heap& heap, List* left, List* right, StepMeter& steps);

/// What `=` gives.
inline bool are_equal(Heap& heap, Value left, Value right, StepMeter& steps) {
  if (!left.is_counted() || !right.is_counted()) return left.equals_atom(right);
  const std::uint32_t size = left.list()->size;
  return size == right.list()->size && (size == 0 || are_equal_lists(heap, left.list(), right.list(), steps));
}

/// Whether a value is a character or a list of them. It makes a list flat, so the functions below, which are for
/// strings, meet no other kind.
inline bool is_string(Heap& heap, Value value) {
  if (!value.is_list()) return value.is_character();
  List* list = value.list();
  const Values items = flat_items(heap, list);
  if (!list->is_text) list->is_text = Run::of(items).is_text;
  return list->is_text;
}

/// The characters of a string. A lone character is seen where it lies, so the argument must outlive the result.
inline Values text_of(const Value& string) {
  return string.is_counted() ? string.list()->values() : Values(&string, 1);
}

/// A string as a list.
inline List* list_of(Heap& heap, Value string) {
  return string.is_counted() ? retain(string.list()) : adopt_items(heap, {&string, 1});
}

inline bool is_same_text(Values left, Values right) {
  return std::equal(left.begin(), left.end(), right.begin(), right.end(),
                    [](Value one, Value other) { return one.code() == other.code(); });
}

std::u32string codes_of(Values text);

}  // namespace rescheck::res::fast
