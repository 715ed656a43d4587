#pragma once

#include <string>

#include "interp/core/language.hpp"

namespace rescheck::fuzz {

/// All that can be seen of a run on one of our own engines.
struct Observation {
  Ending ending;
  std::string output;
  /// Every stack and the namespace. Empty after a limit, which may strike in the middle of an operator.
  std::string state;
  /// What the engine found wrong with its own bookkeeping.
  std::string inconsistency;
};

Observation observe(const Engine& engine, const Program& program, const Limits& limits);

enum class Agreement { agree, differ, not_comparable };

struct Comparison {
  Agreement agreement = Agreement::agree;
  /// For a difference: a word or two that the reducer holds fixed, and the particulars.
  std::string kind = {};
  std::string detail = {};

  [[nodiscard]] bool is_hang() const { return kind.starts_with("timeout"); }
};

inline Comparison difference(std::string kind, std::string detail) {
  return {Agreement::differ, std::move(kind), std::move(detail)};
}

/// A run that met a limit is not comparable, but its output must still agree as far as it goes.
Comparison compare(const Observation& expected, const Observation& actual);

/// Two texts around their first difference.
std::string describe_difference(std::string_view expected, std::string_view actual);

/// How many comparisons ended in each way.
struct Tally {
  std::uint64_t agree = 0;
  std::uint64_t differ = 0;
  std::uint64_t not_comparable = 0;

  void add(Agreement agreement);
  [[nodiscard]] std::uint64_t total() const { return agree + differ + not_comparable; }
  [[nodiscard]] std::string shares() const;
};

}  // namespace rescheck::fuzz
