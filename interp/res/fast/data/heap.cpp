#include "interp/res/fast/data/heap.hpp"

#include <algorithm>
#include <new>

namespace rescheck::res::fast {
namespace {

// Sizes and reference counts have 32 bits, which nothing can outgrow in this much memory.
constexpr std::uint64_t kMaxHeapBytes = 32 * 1024 * kMebibyte;

}  // namespace

Heap::Heap(std::uint64_t limit, const Tuning& tuning)
    : limit_(std::min(limit, kMaxHeapBytes)), tuning_(tuning), meter_(limit_) {
  empty_->items = empty_->storage();
}

Heap::~Heap() { drain_pools(); }

[[gnu::noinline]] void* Heap::allocate_bytes(std::size_t bytes) {
  if (!meter_.fits(bytes)) drain_pools();
  meter_.charge(bytes);
  return ::operator new(bytes);
}

[[gnu::noinline]] void Heap::free_bytes(void* memory, std::size_t bytes) {
  meter_.refund(bytes);
  ::operator delete(memory);
}

bool Heap::is_clear() {
  drain_pools();
  return meter_.used() == 0 && empty_->references == 1;
}

// Most lists take no other with them. None of these functions is inlined, to keep their many callers small.
[[gnu::noinline]] void Heap::destroy(List* list) {
  const bool is_view = list->owner != list;
  // A view takes its owner along if it has the last reference, and storage of height 0 holds no list.
  if (is_view ? list->owner->references == 1 : list->height > 0) return destroy_nested(list);
  if (is_view) --list->owner->references;
  recycle(list);
}

// The lists that die with this one wait in a chain, so no depth of nesting can overflow the native stack.
[[gnu::noinline]] void Heap::destroy_nested(List* list) {
  List* waiting = nullptr;
  const auto drop_reference = [&](List* held) {
    if (--held->references == 0) held->next_dead = std::exchange(waiting, held);
  };
  while (true) {
    if (list->owner != list) {
      drop_reference(list->owner);
    } else if (list->height > 0) {
      for (const Value item : Values(list->storage() + list->first, list->storage() + list->last)) {
        if (item.is_counted()) drop_reference(item.list());
      }
    }
    recycle(list);
    if (waiting == nullptr) return;
    list = std::exchange(waiting, waiting->next_dead);
  }
}

void Heap::drain_pools() {
  for (List*& pool : pools_) {
    while (pool != nullptr) {
      List* dead = std::exchange(pool, pool->next_dead);
      free_bytes(dead, bytes_for(dead->capacity));
    }
  }
}

}  // namespace rescheck::res::fast
