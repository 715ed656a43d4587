#pragma once

#include <cstdint>
#include <initializer_list>
#include <iterator>
#include <string_view>

namespace rescheck::fuzz {

/// The decisions of a generator. The same seed or bytes give the same decisions on every platform.
class Choices {
 public:
  explicit Choices(std::uint64_t seed, std::uint64_t stream = 0) : state_(mix(mix(seed) + stream)) {}

  /// A fuzzer's bytes steer the first decisions and seed the rest. They must outlive this.
  explicit Choices(std::string_view bytes) : bytes_(bytes) {
    for (const char byte : bytes) state_ = mix(state_ + static_cast<unsigned char>(byte));
  }

  /// From 0 to `count` - 1. The count must not be 0.
  std::size_t below(std::size_t count) {
    if (bytes_.empty() || count > 256) return mix(state_ += kStride) % count;
    const std::size_t byte = static_cast<unsigned char>(bytes_.front());
    bytes_.remove_prefix(1);
    return byte * count / 256;
  }

  std::size_t between(std::size_t least, std::size_t most) { return least + below(most - least + 1); }
  bool chance(std::size_t percent) { return below(100) < percent; }

  template <class Range>
  auto pick(const Range& options) {
    return *std::next(std::begin(options), static_cast<std::ptrdiff_t>(below(std::size(options))));
  }
  template <class T>
  T pick(std::initializer_list<T> options) {
    return options.begin()[below(options.size())];
  }

 private:
  // SplitMix64.
  static constexpr std::uint64_t kStride = 0x9E3779B97F4A7C15;
  static constexpr std::uint64_t mix(std::uint64_t bits) {
    bits = (bits ^ bits >> 30) * 0xBF58476D1CE4E5B9;
    bits = (bits ^ bits >> 27) * 0x94D049BB133111EB;
    return bits ^ bits >> 31;
  }

  std::string_view bytes_;
  std::uint64_t state_ = kStride;
};

}  // namespace rescheck::fuzz
