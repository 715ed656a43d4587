#pragma once

// Habits as the keys of a manifest.

#include <functional>
#include <string>
#include <string_view>
#include <vector>

#include "harness/habits/habits.hpp"
#include "harness/suite/fields.hpp"

namespace rescheck {

/// What a manifest states. Each statement overrides what was found.
class DeclaredHabits {
 public:
  DeclaredHabits() = default;

  /// Throws `UserError`.
  explicit DeclaredHabits(const Fields& manifest);

  [[nodiscard]] Habits over(Habits found) const;

 private:
  std::vector<std::function<void(Habits&)>> statements_;
};

std::vector<std::string_view> habit_keys();

/// Whether reading through this key's habit takes knowing where each print ends, as only a built-in reference does.
bool needs_print_boundaries(std::string_view key);

/// A line of YAML for each habit that differs from our own.
std::string format_habit_keys(const Habits& habits);

}  // namespace rescheck
