#pragma once

#include <array>
#include <cstdint>
#include <utility>

#include "interp/core/memory_meter.hpp"
#include "interp/core/sanitizers.hpp"
#include "interp/res/fast/data/value.hpp"
#include "interp/res/fast/tuning.hpp"

namespace rescheck::res::fast {

/// A reference-counted list, in one of four forms.
///
/// An *owner* has storage for items right behind it, and shows a window of that storage. A *view* shows a window of an
/// owner's storage, and counts as one reference to the owner. What a window shows never changes while two references
/// lead to it, but the storage beyond its ends may be filled at any time. That is how a shared list grows without a
/// copy.
///
/// Those two are *flat*. The others have no window, and their storage holds the lists that they are made of: a *rope*
/// stands for a concatenation, and a *patch* for a list with one item replaced. See ropes.hpp and patches.hpp.
///
/// Here two lists share one storage. The view can grow at its back, where it is. The owner cannot, as `d` is in the
/// way.
///
///     storage  |   | a | b | c | d | e |   |   |    first = 1, last = 6, capacity = 8
///     owner        | a   b   c |                    offset() = 1, size = 3
///     view                 | c   d   e |            offset() = 3, size = 3
///
/// `serial`, `first`, `last`, `height` and `is_outgrown` describe storage, so they must be read through `owner`.
struct List {
  static constexpr std::uint16_t kMaxHeight = 0xFFFF;

  std::uint32_t references;
  std::uint32_t size;
  /// The start of the window. Null unless it is flat.
  Value* items;
  /// Itself, unless it is a view.
  List* owner;
  union {
    /// Tells this storage, as it is filled now, from any other. 0 until `HotSpots` asks, and again once an item
    /// changes.
    std::uint64_t serial;
    /// Of a rope: the time spent on it so far, counted in items that could have been copied.
    std::uint64_t debt;
    /// Of a dead list, in a pool or waiting to be freed.
    List* next_dead;
  };
  /// The part of the storage that holds items, and with them a reference to each.
  std::uint32_t first;
  std::uint32_t last;
  std::uint32_t capacity;
  /// Greater than that of any list among the items, or `kMaxHeight`, so 0 means that there is none. A rope is at least
  /// as high as its halves. Counting cannot free a cycle, and heights prove cheaply that an item does not lead back
  /// here.
  std::uint16_t height;
  /// Set once the list is known to hold characters only.
  bool is_text;
  /// The levels of a rope above its deepest leaf, and 0 for any other list.
  std::uint8_t depth : 7;
  /// Set once `extend` has copied a list out of this storage. A long list gets such a copy only once.
  bool is_outgrown : 1;

  Value* storage() { return reinterpret_cast<Value*>(this + 1); }
  [[nodiscard]] bool is_flat() const { return items != nullptr; }
  [[nodiscard]] bool is_rope() const { return depth > 0; }
  [[nodiscard]] bool is_patch() const { return !is_flat() && !is_rope(); }
  /// These two are for a flat list only.
  [[nodiscard]] Values values() const { return {items, size}; }
  [[nodiscard]] std::uint32_t offset() const { return static_cast<std::uint32_t>(items - owner->storage()); }
};

inline List* retain(List* list) {
  ++list->references;
  return list;
}

inline Value retain(Value value) {
  if (value.is_counted()) retain(value.list());
  return value;
}

/// A session's memory. Small lists that die are kept for reuse, and given back when the limit draws near.
class Heap {
 public:
  Heap(std::uint64_t limit, const Tuning& tuning);
  ~Heap();
  Heap(const Heap&) = delete;
  Heap& operator=(const Heap&) = delete;

  /// An empty owner with one reference, and room for at least this many items. Capacities are even, so that half as
  /// many pools serve. Like all that allocates, it throws `LimitReached` at the memory limit.
  List* allocate(std::size_t capacity) {
    const std::size_t pairs = (capacity + 1) / 2;
    List* list = pairs < kPools ? pools_[pairs] : nullptr;
    if (list != nullptr) [[likely]] {
      pools_[pairs] = list->next_dead;
    } else {
      list = static_cast<List*>(allocate_bytes(bytes_for(2 * pairs)));
    }
    *list = {1, 0, list->storage(), list, {0}, 0, 0, static_cast<std::uint32_t>(2 * pairs), 0, false, 0, false};
    return list;
  }

  void release(List* list) {
    if (--list->references == 0) destroy(list);
  }
  void release(Value value) {
    if (value.is_counted()) release(value.list());
  }

  /// Frees a list that is dead, and whose own references have been released or passed on.
  void recycle(List* list) {
    if (const std::size_t pairs = list->capacity / 2; pairs < kPools) [[likely]] {
      list->next_dead = std::exchange(pools_[pairs], list);
    } else {
      free_bytes(list, bytes_for(list->capacity));
    }
  }

  /// A reference to the one empty list that everything shares.
  List* empty() { return retain(empty_); }

  /// Memory that counts against the limit. It must be freed with the size that it was allocated with.
  void* allocate_bytes(std::size_t bytes);
  void free_bytes(void* memory, std::size_t bytes);

  MemoryMeter& meter() { return meter_; }
  [[nodiscard]] const Tuning& tuning() const { return tuning_; }

  /// Throws `LimitReached` unless a flat list of this size could exist. A rope takes less room than it stands for.
  void check_size(std::uint64_t size) const {
    if (size * sizeof(Value) >= limit_) reach_memory_limit(limit_);
  }

  /// Whether everything that was allocated has been released.
  bool is_clear();

 private:
#if RESCHECK_ADDRESS_SANITIZER
  // Reuse would hide a use after free.
  static constexpr std::size_t kPools = 0;
#else
  static constexpr std::size_t kPools = 17;
#endif

  static std::size_t bytes_for(std::size_t capacity) { return sizeof(List) + capacity * sizeof(Value); }
  void destroy(List* list);
  void destroy_nested(List* list);
  void drain_pools();

  std::uint64_t limit_;
  Tuning tuning_;
  MemoryMeter meter_;
  /// Free lists, linked by `next_dead` and indexed by half the capacity.
  std::array<List*, kPools> pools_ = {};
  /// The heap keeps one reference, so this list is never freed, and never passes for one that may be changed in place.
  List empty_list_ = {1, 0, nullptr, &empty_list_, {0}, 0, 0, 0, 0, true, 0, false};
  List* empty_ = &empty_list_;
};

/// One reference to a list, held for the span of something that can throw.
class ListRef {
 public:
  ListRef(Heap& heap, List* list) : heap_(heap), list_(list) {}
  ~ListRef() {
    if (list_ != nullptr) heap_.release(list_);
  }
  ListRef(const ListRef&) = delete;
  ListRef& operator=(const ListRef&) = delete;

  [[nodiscard]] List* get() const { return list_; }
  List* operator->() const { return list_; }
  /// Passes the reference on to the caller.
  List* take() { return std::exchange(list_, nullptr); }

 private:
  Heap& heap_;
  List* list_;
};

}  // namespace rescheck::res::fast
