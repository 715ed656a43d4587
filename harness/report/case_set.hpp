#pragma once

#include <bit>
#include <cstdint>
#include <vector>

namespace rescheck {

/// A set of cases, by index.
class CaseSet {
 public:
  explicit CaseSet(std::size_t size) : words_((size + 63) / 64) {}

  void add(std::size_t index) { words_[index / 64] |= std::uint64_t{1} << (index % 64); }
  void remove(std::size_t index) { words_[index / 64] &= ~(std::uint64_t{1} << (index % 64)); }
  [[nodiscard]] bool has(std::size_t index) const { return ((words_[index / 64] >> (index % 64)) & 1U) != 0; }

  void add_all(const CaseSet& other) {
    for (std::size_t word = 0; word < words_.size(); ++word) words_[word] |= other.words_[word];
  }

  [[nodiscard]] double count() const {
    int count = 0;
    for (const std::uint64_t word : words_) count += std::popcount(word);
    return count;
  }

  [[nodiscard]] double count_outside(const CaseSet& other) const {
    int count = 0;
    for (std::size_t word = 0; word < words_.size(); ++word) count += std::popcount(words_[word] & ~other.words_[word]);
    return count;
  }

 private:
  std::vector<std::uint64_t> words_;
};

}  // namespace rescheck
