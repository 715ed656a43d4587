#include "interp/res/fast/data/names.hpp"

#include <algorithm>
#include <bit>
#include <memory>
#include <vector>

namespace rescheck::res::fast {
namespace {

using Tag = Value::Tag;

// Every character up to U+00FF gets a slot of its own, so a built-in is found at the first probe.
constexpr std::uint32_t kRootCapacity = 256;
// After so many, recompiling for a name costs more than looking it up each time.
constexpr std::uint8_t kMaxInvalidations = 3;

std::size_t table_bytes(std::uint32_t capacity) { return sizeof(Table) + capacity * sizeof(Slot); }

bool is_defined(const Slot& slot) { return !slot.value.has(Tag::undefined); }

Value retain_entry(Value value) {
  if (value.has(Tag::table)) ++value.table()->references;
  return retain(value);
}

/// Data that is replaced once is taken for a variable. An operator is given up as a constant only when that has cost a
/// compilation, since it is worth inlining.
Shape shape_after(const Slot& slot, Value value, bool is_watched) {
  if (slot.shape == Shape::unstable) return Shape::unstable;
  if (slot.value.is_number() && value.is_number() && slot.shape != Shape::data) return Shape::number;
  if (slot.value.is_data() && value.is_data()) return Shape::data;
  const bool stays_operator = slot.value.has(Tag::user_operator) && value.has(Tag::user_operator);
  return stays_operator && (is_watched || slot.shape == Shape::callable) ? Shape::callable : Shape::constant;
}

}  // namespace

Names::Names(Heap& heap) : heap_(heap) { root_.value = Value::of(make_table(kRootCapacity)); }

Names::~Names() { release(root_.value); }

Names::Found Names::find_and_pin(Values text) {
  Slot* slot = &root_;
  std::size_t length = 0;
  while (slot->value.has(Tag::table) && slot->shape != Shape::unstable && length < text.size()) {
    Table* table = unshare(*slot);
    table->pinned_in = epoch_;
    watch(*slot);
    slot = &table->probe(text[length++].code());
  }
  return {slot, length};
}

void Names::put(Values path, Value value) {
  Slot* slot = &root_;
  for (const Value character : path) {
    if (!is_defined(*slot)) assign(*slot, Value::of(make_table(2)));
    slot = &slot_to_change(*slot, character.code());
  }
  assign(*slot, retain_entry(value));
}

void Names::copy(Slot& source, Values path) {
  const Value value = source.value;
  // Compiled code writes straight into a pinned table, and so would write into the copy too.
  if (value.has(Tag::table) && value.table()->pinned_in == epoch_) invalidate(source);
  // While it is held, a namespace that is being copied into itself counts as shared, and so stays as it was.
  const auto drop_reference = [this](const Value* held) { release(*held); };
  const std::unique_ptr<const Value, decltype(drop_reference)> held(&value, drop_reference);
  put(path, retain_entry(value));
}

void Names::end_epoch() {
  ++epoch_;
  is_stale_ = true;
}

Table* Names::make_table(std::uint32_t capacity) {
  auto* table = new (heap_.allocate_bytes(table_bytes(capacity))) Table{1, capacity, 0, 0};
  std::uninitialized_fill_n(table->slots().data(), capacity, Slot());
  return table;
}

void Names::rebuild(Slot& holder, std::uint32_t capacity) {
  Table* old = holder.value.table();
  Table* table = make_table(capacity);
  for (const Slot& slot : old->slots()) {
    if (!is_defined(slot)) continue;
    table->probe(slot.key) = slot;
    ++table->used;
    retain_entry(slot.value);
  }
  // Compiled code points to the old slots.
  if (old->pinned_in == epoch_) end_epoch();
  release(std::exchange(holder.value, Value::of(table)));
}

Table* Names::unshare(Slot& holder) {
  if (holder.value.table()->references > 1) rebuild(holder, holder.value.table()->capacity);
  return holder.value.table();
}

Slot& Names::slot_to_change(Slot& holder, char32_t key) {
  Table* table = unshare(holder);
  if (Slot& slot = table->probe(key); slot.key == key || claim(*table, slot, key)) return slot;
  // The table may be full of deleted keys, and then it need not grow.
  const auto defined = static_cast<std::uint32_t>(std::ranges::count_if(table->slots(), is_defined));
  rebuild(holder, std::max(table->capacity, std::bit_ceil(2 * (defined + 1))));
  return slot_to_change(holder, key);
}

bool Names::claim(Table& table, Slot& slot, char32_t key) {
  // A probe ends at a free slot, so a quarter of them stay free.
  if (4 * (table.used + 1) > 3 * table.capacity) return false;
  slot.key = key;
  ++table.used;
  return true;
}

void Names::assign(Slot& slot, Value value) {
  const bool is_watched = slot.watched_in == epoch_;
  const Shape before = std::exchange(slot.shape, shape_after(slot, value, is_watched));
  // Code that watches a constant has its value built in. Of any other slot it knows only the shape.
  if (is_watched && slot.shape == Shape::constant && value.bits() != slot.value.bits()) {
    invalidate(slot);
  } else if (is_watched && slot.shape != before) {
    end_epoch();
  }
  release(std::exchange(slot.value, value));
}

void Names::invalidate(Slot& slot) {
  end_epoch();
  if (++slot.invalidations >= kMaxInvalidations) slot.shape = Shape::unstable;
}

void Names::release(Value value) {
  if (!value.has(Tag::table)) return heap_.release(value);
  // Namespaces can nest deeper than the native stack allows.
  std::vector<Table*> waiting = {value.table()};
  while (!waiting.empty()) {
    Table* table = waiting.back();
    waiting.pop_back();
    if (--table->references > 0) continue;
    for (const Slot& slot : table->slots()) {
      if (slot.value.has(Tag::table)) waiting.push_back(slot.value.table());
      heap_.release(slot.value);
    }
    heap_.free_bytes(table, table_bytes(table->capacity));
  }
}

}  // namespace rescheck::res::fast
