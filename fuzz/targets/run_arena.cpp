// This file replaces `new` and `delete`, and writes to the address sanitizer's shadow memory. So it must be linked with
// that sanitizer, and compiled with none.

#include "fuzz/targets/run_arena.hpp"

#include <sanitizer/asan_interface.h>

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>
#include <cstdio>
#include <cstdlib>
#include <new>

namespace rescheck::fuzz {
namespace {

constexpr std::size_t kAlignment = 16;
constexpr std::size_t kLargestBlock = 31 << 10;
// A gap is as wide as its block up to this size, and so never narrower than the sanitizer's own.
constexpr std::size_t kWidestGap = 512;
// The arena starts over between two runs, once it has handed out this much. More would spill from the cache.
constexpr std::size_t kQuarantine = 256 << 10;
// As the sanitizer does, it fills the start of a new block, so that reading what was never written gives nonsense.
constexpr std::size_t kMostFilled = 4096;
constexpr std::uint64_t kFilling = 0xBEBEBEBEBEBEBEBE;

// A byte of shadow stands for a granule. It is one of these, or how many bytes at the start of the granule may be used.
constexpr std::size_t kGranule = 8;
constexpr std::uint8_t kUsable = 0x00;
constexpr std::uint8_t kGap = 0xFA;
constexpr std::uint8_t kFreed = 0xFD;

std::uintptr_t address_of(const void* memory) { return reinterpret_cast<std::uintptr_t>(memory); }

constexpr std::size_t rounded_up(std::size_t size) { return (size + kAlignment - 1) / kAlignment * kAlignment; }

/// `std::fill_n` may call `memset`, which the sanitizer checks, and which may not touch the shadow.
template <class T>
void fill(T* first, std::size_t count, T value) {
  for (std::size_t index = 0; index < count; ++index) first[index] = value;
}

/// Places in it are counted in bytes. A block's size is kept in the last word of the gap before it.
class Arena {
 public:
  void begin_run() {
    if (shadow_ == nullptr) find_shadow();
    if (top_ - floor_ < kQuarantine) return;
    top_ = floor_;
    last_gap_ = kWidestGap;
  }

  /// What is still alive, such as a static that was made on first use, keeps its place for good.
  void end_run() {
    if (alive_ > 0) floor_ = top_;
    alive_ = 0;
  }

  [[nodiscard]] bool is_clear() const { return alive_ == 0; }

  /// Null if there is no room.
  void* allocate(std::size_t size) {
    if (size == 0 || size > kLargestBlock || top_ + size + 3 * kWidestGap > sizeof(words_)) return nullptr;
    const std::size_t room = rounded_up(size);
    const std::size_t gap = std::min(room, kWidestGap);
    const std::size_t start = top_ + std::max(gap, last_gap_);
    const std::size_t first = start / kGranule;
    top_ = start + room;
    last_gap_ = gap;
    ++alive_;

    // Between runs all is poisoned, so the rest of the gaps is already.
    shadow_[first - 1] = shadow_[top_ / kGranule] = shadow_[top_ / kGranule - 1] = kGap;
    fill(shadow_ + first, size / kGranule, kUsable);
    if (size % kGranule != 0) shadow_[first + size / kGranule] = static_cast<std::uint8_t>(size % kGranule);
    words_[first - 1] = size;
    fill(&words_[first], std::min(room, kMostFilled) / kGranule, kFilling);
    return &words_[first];
  }

  /// False if the memory is not the arena's.
  bool free(void* memory) {
    const std::size_t start = address_of(memory) - address_of(&words_);
    if (start >= sizeof(words_)) return false;
    const std::size_t first = start / kGranule;
    if (start == 0 || start % kAlignment != 0 || shadow_[first - 1] != kGap || shadow_[first] >= kGranule) {
      std::fprintf(stderr, "ERROR: RunArena: attempting a double or bad free of %p\n", memory);
      std::abort();
    }
    fill(shadow_ + first, (words_[first - 1] + kGranule - 1) / kGranule, kFreed);
    if (start >= floor_) --alive_;
    return true;
  }

 private:
  void find_shadow() {
    std::size_t scale = 0;
    std::size_t offset = 0;
    __asan_get_shadow_mapping(&scale, &offset);
    if (std::size_t{1} << scale != kGranule) std::abort();
    // NOLINTNEXTLINE(performance-no-int-to-ptr)
    shadow_ = reinterpret_cast<std::uint8_t*>(address_of(&words_) / kGranule + offset);
    fill(shadow_, words_.size(), kGap);
  }

  /// A word is a granule. The leak sanitizer finds the pointers in here, as in any static.
  alignas(kAlignment) std::array<std::uint64_t, (16 << 20) / kGranule> words_ = {};
  std::uint8_t* shadow_ = nullptr;
  std::size_t floor_ = 0;
  std::size_t top_ = 0;
  std::size_t last_gap_ = 0;
  std::size_t alive_ = 0;
};

constinit Arena arena;
constinit thread_local bool is_in_run = false;

void* or_throw(void* memory) { return memory != nullptr ? memory : throw std::bad_alloc(); }

}  // namespace

RunArena::RunArena() {
  arena.begin_run();
  is_in_run = true;
}

RunArena::~RunArena() {
  is_in_run = false;
  arena.end_run();
}

bool RunArena::is_clear() { return arena.is_clear(); }

}  // namespace rescheck::fuzz

// The forms that are not replaced are the sanitizer's. They take all that the arena does not.

void* operator new(std::size_t size) {
  using namespace rescheck::fuzz;
  void* memory = is_in_run ? arena.allocate(size) : nullptr;
  return memory != nullptr ? memory : or_throw(operator new(size, std::nothrow));
}

void* operator new(std::size_t size, std::align_val_t alignment) {
  using namespace rescheck::fuzz;
  void* memory = is_in_run && static_cast<std::size_t>(alignment) <= kAlignment ? arena.allocate(size) : nullptr;
  return memory != nullptr ? memory : or_throw(operator new(size, alignment, std::nothrow));
}

void operator delete(void* memory) noexcept {
  if (!rescheck::fuzz::arena.free(memory)) operator delete(memory, std::nothrow);
}

void operator delete(void* memory, std::align_val_t alignment) noexcept {
  if (!rescheck::fuzz::arena.free(memory)) operator delete(memory, alignment, std::nothrow);
}

void operator delete(void* memory, std::size_t /*size*/) noexcept { operator delete(memory); }

void operator delete(void* memory, std::size_t /*size*/, std::align_val_t alignment) noexcept {
  operator delete(memory, alignment);
}
