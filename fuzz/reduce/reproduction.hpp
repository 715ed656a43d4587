#pragma once

#include <cstddef>
#include <functional>
#include <optional>

#include "fuzz/oracle/observation.hpp"

namespace rescheck::fuzz {

/// Runs one program on the target once more.
using Examine = std::function<Comparison()>;

/// How often a program showed its commonest difference.
struct Reproduction {
  /// Agreement, if there never was one.
  Comparison difference;
  std::size_t hits = 0;
  std::size_t runs = 0;

  /// Whether it came back more often than a target that fails now and then, on anything, would make it.
  [[nodiscard]] bool is_confirmed() const;
  [[nodiscard]] double rate() const { return static_cast<double>(hits) / static_cast<double>(runs); }
};

/// Runs a program until one difference is confirmed, or for a few dozen times.
Reproduction reproduce(const Examine& examine);

/// Whether a program shows a difference at about this rate, rather than by chance. It takes as few runs as it can: on
/// a steady target, one to say no and three to say yes. `is_wanted` chooses among kinds of difference, and the first
/// that it accepts must be the one that recurs.
std::optional<Comparison> recurring_difference(const Examine& examine, double rate,
                                               const std::function<bool(const Comparison&)>& is_wanted);

}  // namespace rescheck::fuzz
