#pragma once

#include <cstdint>
#include <span>

#include "interp/res/fast/data/heap.hpp"

namespace rescheck::res::fast {

/// What compiled code may assume of a slot, going by what has been stored there.
enum class Shape : std::uint8_t {
  constant,
  number,
  data,
  /// Some operator made by `&O`.
  callable,
  /// Nothing: it has broken assumptions too often.
  erratic,
};

struct Slot {
  static constexpr char32_t kFree = 0xFFFFFFFF;

  Value value = Value::undefined();
  char32_t key = kFree;
  /// The last epoch in which compiled code relied on the shape.
  std::uint16_t watched_in = 0;
  Shape shape = Shape::constant;
  std::uint8_t upsets = 0;
};

/// A namespace: a hash table with its slots right behind it. Copies share it until one of them changes.
struct alignas(Slot) Table {
  std::uint32_t references;
  std::uint32_t capacity;
  /// How many slots have a key. A deleted entry keeps its key until the table is rebuilt.
  std::uint32_t used;
  /// The last epoch in which compiled code pointed into it. Such a table is not shared.
  std::uint16_t pinned_in;

  std::span<Slot> slots() { return {reinterpret_cast<Slot*>(this + 1), capacity}; }

  /// The slot with this key, or the free one where it would go.
  Slot& probe(char32_t key) {
    const std::uint32_t scattered = key * 0x9E3779B1U;
    auto index = static_cast<std::uint32_t>(std::uint64_t{scattered} * capacity >> 32);
    while (slots()[index].key != key && slots()[index].key != Slot::kFree) index = (index + 1) & (capacity - 1);
    return slots()[index];
  }
};

/// The root namespace, and the keeper of what compiled code assumes about it.
class Names {
 public:
  /// How far a text leads: to the first slot that holds no namespace, or to its end.
  struct Found {
    Slot* slot;
    std::size_t length;
  };

  explicit Names(Heap& heap);
  ~Names();
  Names(const Names&) = delete;
  Names& operator=(const Names&) = delete;

  [[nodiscard]] Table* root() const { return root_.value.table(); }

  /// The text must not be empty.
  [[nodiscard]] Found find(Values text) const {
    Slot* slot = &root()->probe(text[0].code());
    std::size_t length = 1;
    for (; slot->value.has(Value::Tag::table) && length < text.size(); ++length) {
      slot = &slot->value.table()->probe(text[length].code());
    }
    return {slot, length};
  }

  /// Like `find`, but the slot stays where it is, and the way to it the same, until the epoch ends. It stops short at
  /// an erratic slot.
  Found find_for_good(Values text);

  /// Ends the epoch as soon as the slot no longer has its shape, or a constant one its value.
  void watch(Slot& slot) const { slot.watched_in = epoch_; }

  /// Makes the namespaces on the way, where nothing else may be, and a new reference to the value.
  void put(Values path, Value value);
  void copy(Slot& source, Values path);

  /// Whether an epoch has ended since `begin_epoch`, which makes all compiled code void.
  [[nodiscard]] bool is_stale() const { return is_stale_; }
  void end_epoch();
  void begin_epoch() { is_stale_ = false; }

 private:
  Table* make_table(std::uint32_t capacity);
  void rebuild(Slot& holder, std::uint32_t capacity);
  Table* unshare(Slot& holder);
  Slot& slot_to_change(Slot& holder, char32_t key);
  void assign(Slot& slot, Value value);
  void upset(Slot& slot);
  void release(Value value);

  Heap& heap_;
  Slot root_;
  // When it wraps round, old marks pass for new ones, which costs a needless compilation and no more.
  std::uint16_t epoch_ = 1;
  bool is_stale_ = false;
};

}  // namespace rescheck::res::fast
