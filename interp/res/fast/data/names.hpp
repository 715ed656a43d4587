#pragma once

#include <cstdint>
#include <span>

#include "interp/res/fast/data/heap.hpp"

namespace rescheck::res::fast {

/// What compiled code may assume of a slot, going by what has been stored there.
///
/// It is type feedback, and not a hidden class. After `1"X"S`, X is a `constant`. `2"X"S` makes it a `number`, and
/// `z"X"S` then makes it `data`, which it stays even if numbers follow. A slot of those two shapes is a *variable*.
enum class Shape : std::uint8_t {
  /// Its value.
  constant,
  /// That it holds some number.
  number,
  /// That it holds some item.
  data,
  /// That it holds some operator made by `&O`.
  callable,
  /// Nothing: it has broken assumptions too often, so compiled code looks it up each time.
  unstable,
};

/// One entry of a namespace.
struct Slot {
  static constexpr char32_t kFree = 0xFFFFFFFF;

  Value value = Value::undefined();
  char32_t key = kFree;
  /// The last epoch in which compiled code relied on the shape.
  std::uint16_t watched_in = 0;
  Shape shape = Shape::constant;
  /// How often it has ended an epoch in a way that no weaker shape would allow for. A few of those make it `unstable`.
  std::uint8_t invalidations = 0;
};

/// A namespace: a hash table with its slots right behind it. Copies share it until one of them changes.
struct alignas(Slot) Table {
  std::uint32_t references;
  /// A power of two, so that a mask gives an index and an odd stride visits every slot.
  std::uint32_t capacity;
  /// How many slots have a key. A deleted entry keeps its key until the table is rebuilt.
  std::uint32_t used;
  /// The last epoch in which compiled code pointed into it. Such a table is not shared.
  std::uint16_t pinned_in;

  std::span<Slot> slots() { return {reinterpret_cast<Slot*>(this + 1), capacity}; }

  /// The slot with this key, or the free one where it would go.
  Slot& probe(char32_t key) {
    // A table that serves as an array has consecutive keys, which then lie side by side and never collide.
    std::uint32_t index = key & (capacity - 1);
    // Where keys do collide, each steps on by an odd stride of its own, so that they form no long chains.
    while (slots()[index].key != key && slots()[index].key != Slot::kFree) [[unlikely]] {
        index = (index + (key * 0x9E3779B1U >> 12 | 1)) & (capacity - 1);
      }
    return slots()[index];
  }
};

/// The root namespace, and the keeper of what compiled code assumes about it. An *epoch* is a time in which all those
/// assumptions hold. A change that breaks one ends the epoch, which invalidates all compiled code.
///
/// Compiled code relies on two things. It points into the tables that it has *pinned*, which must not move or come to
/// be shared, and it knows the shapes of the slots that it *watches*. Both marks are epoch numbers, so ending the epoch
/// clears them all at once.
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

  /// Reads one name from the start of a text, which must not be empty. The slot holds `undefined` if there is no such
  /// name, and a table if the text ends within one.
  [[nodiscard]] Found find(Values text) const {
    Slot* slot = &root()->probe(text[0].code());
    std::size_t length = 1;
    for (; slot->value.has(Value::Tag::table) && length < text.size(); ++length) {
      slot = &slot->value.table()->probe(text[length].code());
    }
    return {slot, length};
  }

  /// Where a path starts.
  Slot& root_slot() { return root_; }

  /// The slot for a character in the namespace that a slot holds. Null if either is something else. With `kToChange`,
  /// also null if that namespace is shared.
  template <bool kToChange>
  [[gnu::always_inline]] static Slot* descend(const Slot& holder, Value character) {
    if (!holder.value.has(Value::Tag::table) || !character.is_character()) [[unlikely]]
      return nullptr;
    Table* table = holder.value.table();
    if (kToChange && table->references > 1) [[unlikely]]
      return nullptr;
    return &table->probe(character.code());
  }

  /// `descend` for the last character of a path to store at, which gets a slot if it has none and there is room.
  [[gnu::always_inline]] static Slot* descend_and_claim(const Slot& holder, Value character) {
    Slot* slot = descend<true>(holder, character);
    if (slot == nullptr || slot->key == character.code()) [[likely]]
      return slot;
    return claim(*holder.value.table(), *slot, character.code()) ? slot : nullptr;
  }

  /// Stores an item with a new reference, unless that could end the epoch or change a variable that compiled code has
  /// borrowed from.
  bool try_store(Slot& slot, Value item) {
    if (slot.watched_in == epoch_) return false;
    const bool keeps_shape = slot.shape == Shape::data || (slot.shape == Shape::number && item.is_number());
    if (keeps_shape) [[likely]] {
      heap_.release(std::exchange(slot.value, retain(item)));
    } else {
      assign(slot, retain(item));
    }
    return true;
  }

  /// Like `find`, but the slot stays where it is, and the way to it the same, until the epoch ends. It stops short at
  /// an unstable slot. The slot itself is not watched yet. Pinning can end the epoch, so check `is_stale` before
  /// running the code.
  Found find_and_pin(Values text);

  /// Ends the epoch as soon as the slot no longer has its shape, or a constant one its value.
  void watch(Slot& slot) const { slot.watched_in = epoch_; }

  /// Stores a new reference to the value, and makes the namespaces that are missing on the way. The caller has checked
  /// that the path leads through nothing else. Storing `undefined` deletes.
  void put(Values path, Value value);
  /// The same with the entry in another slot.
  void copy(Slot& source, Values path);

  /// Whether an epoch has ended since `begin_epoch`, so that no compiled code may run.
  [[nodiscard]] bool is_stale() const { return is_stale_; }
  /// Compiled code that is running stops at its next `check_epoch` or stub.
  void end_epoch();
  void begin_epoch() { is_stale_ = false; }

 private:
  /// Gives a free slot a key. False when the table is too full.
  static bool claim(Table& table, Slot& slot, char32_t key);
  Table* make_table(std::uint32_t capacity);
  /// Replaces the table in `holder` by a copy without the deleted entries.
  void rebuild(Slot& holder, std::uint32_t capacity);
  /// The table in `holder`, copied first if another namespace shares it.
  Table* unshare(Slot& holder);
  /// The slot for a key in that table, which grows if it must.
  Slot& slot_to_change(Slot& holder, char32_t key);
  /// Takes over the reference to the value.
  void assign(Slot& slot, Value value);
  /// Ends the epoch, and counts that against the slot.
  void invalidate(Slot& slot);
  void release(Value value);

  Heap& heap_;
  /// The root table has a slot to hold it, like any other, so that walking a path needs no first case.
  Slot root_;
  // When it wraps round, old marks pass for new ones, which costs a needless compilation and no more.
  std::uint16_t epoch_ = 1;
  bool is_stale_ = false;
};

}  // namespace rescheck::res::fast
