#pragma once

#include <cstddef>
#include <cstdint>
#include <limits>
#include <map>
#include <memory>
#include <string>
#include <utility>
#include <vector>

#include "interp/core/limits.hpp"

namespace rescheck {

/// Counts the memory that a session holds against its limit.
class MemoryMeter {
 public:
  /// While one lives, `Metered` containers on this thread are charged to the given meter.
  class Scope {
   public:
    explicit Scope(MemoryMeter& meter) : outer_(std::exchange(active_meter, &meter)) {}
    ~Scope() { active_meter = outer_; }
    Scope(const Scope&) = delete;
    Scope& operator=(const Scope&) = delete;

   private:
    MemoryMeter* outer_;
  };

  explicit MemoryMeter(std::uint64_t limit) : limit_(limit) {}

  [[nodiscard]] bool fits(std::size_t bytes) const { return bytes + kAllocatorOverhead <= limit_ - used_; }

  /// Throws `LimitReached`, charging nothing, when an allocation of this size does not fit.
  void charge(std::size_t bytes) {
    if (!fits(bytes)) reach_memory_limit(limit_);
    used_ += bytes + kAllocatorOverhead;
  }

  void refund(std::size_t bytes) { used_ -= bytes + kAllocatorOverhead; }

  [[nodiscard]] std::uint64_t used() const { return used_; }

  static MemoryMeter& active() { return *active_meter; }

 private:
  // Without it, a program made of tiny objects would really hold far more than its limit.
  static constexpr std::size_t kAllocatorOverhead = 16;
  static inline thread_local MemoryMeter* active_meter = nullptr;

  std::uint64_t limit_;
  std::uint64_t used_ = 0;
};

/// For a constant that all sessions share: it is charged to none of them, and so must never be freed.
template <class T>
const T& make_everlasting(T (*make)()) {
  MemoryMeter meter(std::numeric_limits<std::uint64_t>::max());
  const MemoryMeter::Scope scope(meter);
  return *new T(make());
}

/// An allocator that charges the active meter. It must be used and freed within scopes of the same meter.
template <class T>
struct Metered {
  using value_type = T;

  Metered() = default;
  template <class Other>
  Metered(const Metered<Other>& /*other*/) {}

  T* allocate(std::size_t count) {
    MemoryMeter::active().charge(size_of(count));
    return std::allocator<T>().allocate(count);
  }

  void deallocate(T* memory, std::size_t count) {
    MemoryMeter::active().refund(size_of(count));
    std::allocator<T>().deallocate(memory, count);
  }

  friend bool operator==(Metered /*left*/, Metered /*right*/) { return true; }

 private:
  // NOLINTNEXTLINE(bugprone-sizeof-expression): T may be a pointer.
  static std::size_t size_of(std::size_t count) { return count * sizeof(T); }
};

template <class T>
using MeteredVector = std::vector<T, Metered<T>>;

template <class Key, class T>
using MeteredMap = std::map<Key, T, std::less<>, Metered<std::pair<const Key, T>>>;

using MeteredString = std::basic_string<char, std::char_traits<char>, Metered<char>>;

}  // namespace rescheck
