#pragma once

#include <array>
#include <cstdint>
#include <set>
#include <string_view>
#include <utility>
#include <vector>

namespace rescheck {

/// A set of literals that is cheap to add the same ones to again and again.
class LiteralSet {
 public:
  void insert(std::string_view literal) {
    const char*& recent = recent_[reinterpret_cast<std::uintptr_t>(literal.data()) % recent_.size()];
    if (std::exchange(recent, literal.data()) != literal.data()) members_.insert(literal);
  }

  [[nodiscard]] bool contains(std::string_view text) const { return members_.contains(text); }
  [[nodiscard]] auto begin() const { return members_.begin(); }
  [[nodiscard]] auto end() const { return members_.end(); }

 private:
  std::set<std::string_view> members_;
  std::array<const char*, 251> recent_ = {};
};

/// What a reference interpreter noticed about a run.
struct RunRecord {
  /// The ids in rules.yaml of the rules that the outcome may depend on. An interpreter that keeps these rules gives
  /// the same outcome, whatever it does about the others.
  LiteralSet rules;
  /// The language's default entries that ran, out of `Language::entries`.
  LiteralSet entries;
  /// The length of the output after each print.
  std::vector<std::uint64_t> print_ends;
};

}  // namespace rescheck
