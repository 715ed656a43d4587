#pragma once

#include <array>
#include <cstdint>
#include <utility>

#include "interp/core/memory_meter.hpp"
#include "interp/res/fast/data/value.hpp"

namespace rescheck::res::fast {

/// A counted window on some storage. An *owner* has the storage right behind it, and a *view* counts as one reference
/// to its owner. What a window shows never changes while two references lead to it, but the storage beyond its ends may
/// be filled at any time, and that is how a shared list grows without a copy.
struct List {
  static constexpr std::uint16_t kMaxHeight = 0xFFFF;

  std::uint32_t references;
  std::uint32_t size;
  Value* items;
  List* owner;
  union {
    /// Tells this storage, as it is filled now, from any other. 0 until someone asks, and again once items leave it.
    std::uint64_t serial;
    List* next_dead;
  };
  /// The part of the storage that holds items, and with them a reference to each.
  std::uint32_t first;
  std::uint32_t last;
  std::uint32_t capacity;
  /// Greater than that of any storage that the items lead to, or `kMaxHeight`. So 0 means that it holds no lists.
  std::uint16_t height;
  /// Set once the window is known to show characters only.
  bool is_text;

  Value* storage() { return reinterpret_cast<Value*>(this + 1); }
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
  explicit Heap(std::uint64_t limit);
  ~Heap();
  Heap(const Heap&) = delete;
  Heap& operator=(const Heap&) = delete;

  /// An empty owner with room for at least this many items.
  List* allocate(std::size_t capacity) {
    const std::size_t pairs = (capacity + 1) / 2;
    List* list = pairs < kPools ? pools_[pairs] : nullptr;
    if (list != nullptr) {
      pools_[pairs] = list->next_dead;
    } else {
      list = static_cast<List*>(allocate_bytes(bytes_for(2 * pairs)));
    }
    *list = {1, 0, list->storage(), list, {0}, 0, 0, static_cast<std::uint32_t>(2 * pairs), 0, false};
    return list;
  }

  void release(List* list) {
    if (--list->references == 0) destroy(list);
  }
  void release(Value value) {
    if (value.is_counted()) release(value.list());
  }

  /// A reference to the one empty list that everything shares.
  List* empty() { return retain(empty_); }

  void* allocate_bytes(std::size_t bytes);
  void free_bytes(void* memory, std::size_t bytes);

  MemoryMeter& meter() { return meter_; }

  /// Whether everything that was allocated has been released.
  bool is_clear();

 private:
#if defined(__SANITIZE_ADDRESS__) || defined(RESCHECK_SANITIZED)
  // Reuse would hide a use after free.
  static constexpr std::size_t kPools = 1;
#else
  static constexpr std::size_t kPools = 17;
#endif

  static std::size_t bytes_for(std::size_t capacity) { return sizeof(List) + capacity * sizeof(Value); }
  void destroy(List* list);
  void drain_pools();

  MemoryMeter meter_;
  /// Indexed by half the capacity.
  std::array<List*, kPools> pools_ = {};
  List empty_list_ = {1, 0, nullptr, &empty_list_, {0}, 0, 0, 0, 0, true};
  List* empty_ = &empty_list_;
};

/// One reference to a list, held for the span of something that can throw.
class Held {
 public:
  Held(Heap& heap, List* list) : heap_(heap), list_(list) {}
  ~Held() {
    if (list_ != nullptr) heap_.release(list_);
  }
  Held(const Held&) = delete;
  Held& operator=(const Held&) = delete;

  [[nodiscard]] List* get() const { return list_; }
  List* take() { return std::exchange(list_, nullptr); }

 private:
  Heap& heap_;
  List* list_;
};

}  // namespace rescheck::res::fast
