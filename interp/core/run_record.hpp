#pragma once

#include <array>
#include <cstdint>
#include <set>
#include <string_view>
#include <utility>
#include <vector>

#include "interp/core/rule_uses.hpp"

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
  /// The same rules, each with the entries that needed it.
  RuleUses uses;
  /// The language's default entries that ran, out of `Language::entries`.
  LiteralSet entries;
  /// The length of the output after each print.
  std::vector<std::uint64_t> print_ends;
  /// The entry that made each of those prints.
  std::vector<std::string_view> printers;
  /// The length of the output after each whole number that another interpreter might print as `4.0`.
  std::vector<std::uint64_t> whole_number_ends;
  /// The entry that started last.
  std::string_view last_entry;
  /// In order, the rules as they stood before the final stack was written down, which has rules of its own.
  std::vector<std::string_view> rules_of_program;
  std::uint64_t steps = 0;
  /// The items and bytes that an interpreter which shares nothing would copy. Counting stops soon after a few million.
  std::uint64_t copied = 0;
  /// All that an external reference records: how long it took, once it had started.
  double seconds = 0;
};

}  // namespace rescheck
