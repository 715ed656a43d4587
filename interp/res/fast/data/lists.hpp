#pragma once

#include <algorithm>
#include <string>
#include <utility>

#include "interp/core/step_meter.hpp"
#include "interp/res/fast/data/heap.hpp"

// Each function that returns a list returns a reference to it. One that throws has changed nothing.

namespace rescheck::res::fast {

enum class End { front, back };

/// A list, and whether the caller gives up its reference, which may let the list be changed in place.
struct Operand {
  List* list;
  bool is_given;

  [[nodiscard]] bool is_reusable() const { return is_given && list->references == 1; }
};

/// Some items, and what a list would have to say of itself to hold them.
struct Run {
  Values items;
  std::uint16_t height;
  bool is_text;

  static Run of(const List* list) { return {list->values(), list->owner->height, list->is_text}; }
  static Run of(Values items) {
    Run run = {items, 0, true};
    for (const Value item : items) {
      run.is_text &= item.is_character();
      if (!item.is_counted()) continue;
      const int above = std::min<int>(item.list()->owner->height + 1, List::kMaxHeight);
      run.height = std::max(run.height, static_cast<std::uint16_t>(above));
    }
    return run;
  }
};

/// A list that takes over the references in `items`.
inline List* adopt_items(Heap& heap, Values items) {
  List* list = heap.allocate(items.size());
  const Run run = Run::of(items);
  for (std::size_t index = 0; index < items.size(); ++index) list->items[index] = items[index];
  list->size = list->last = static_cast<std::uint32_t>(items.size());
  list->height = run.height;
  list->is_text = run.is_text;
  return list;
}

List* copy_items(Heap& heap, Values items);

/// Copies items to where they count as new references.
void copy_run(const Run& run, Value* to);

/// A part of a list that shares its storage.
List* view_of(Heap& heap, List* list, std::uint32_t from, std::uint32_t size);

/// These take amortised time in proportion to `added`, even when the list is shared.
List* extend_back(Heap& heap, Operand operand, const Run& added);
List* extend_front(Heap& heap, Operand operand, const Run& added);
List* concatenate(Heap& heap, Operand front, Operand back);

/// These take constant time.
List* part_of(Heap& heap, Operand operand, std::uint32_t from, std::uint32_t size);
std::pair<List*, List*> split(Heap& heap, Operand operand, std::uint32_t position);

/// The usual case of `extend_back`. False when it does not apply.
inline bool append_atom_in_place(Operand operand, Value item) {
  List* list = operand.list;
  List* owner = list->owner;
  Value* const end = list->items + list->size;
  const bool has_room = end == owner->storage() + owner->last && owner->last < owner->capacity;
  if (!operand.is_reusable() || item.is_counted() || !has_room) return false;
  *end = item;
  ++owner->last;
  ++list->size;
  list->is_text &= item.is_character();
  return true;
}

/// The item at one end of a list that is not empty, and the rest of it.
template <End kEnd>
std::pair<Value, List*> take_item(Heap& heap, Operand operand) {
  List* list = operand.list;
  const std::uint32_t rest_size = list->size - 1;
  Value& end = list->items[kEnd == End::front ? 0 : rest_size];
  const Value item = end;
  if (!operand.is_reusable()) {
    List* rest = part_of(heap, operand, kEnd == End::front ? 1 : 0, rest_size);
    return {retain(item), rest};
  }
  if (kEnd == End::front) ++list->items;
  list->size = rest_size;
  // Where no other window can show the item, the storage passes on its reference, so that the item is not shared.
  if (item.is_counted()) list->owner->references == 1 ? void(end = Value::of(0.0)) : void(retain(item));
  return {item, list};
}

bool are_equal_lists(const List* left, const List* right, StepMeter& steps);

inline bool are_equal(Value left, Value right, StepMeter& steps) {
  if (!left.is_counted() || !right.is_counted()) return left.equals_atom(right);
  const std::uint32_t size = left.list()->size;
  return size == right.list()->size && (size == 0 || are_equal_lists(left.list(), right.list(), steps));
}

inline bool is_string(Value value) {
  if (!value.is_list()) return value.is_character();
  List* list = value.list();
  if (!list->is_text) list->is_text = Run::of(list->values()).is_text;
  return list->is_text;
}

/// The characters of a string. A lone character is seen where it lies.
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
