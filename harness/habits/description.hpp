#pragma once

#include <string>
#include <vector>

#include "harness/habits/habits.hpp"
#include "harness/suite/rule_book.hpp"

namespace rescheck {

/// One habit, for people.
struct HabitNote {
  /// The manifest's key for it.
  std::string name;
  /// One line, with nothing invisible.
  std::string text;
  /// The rule that it breaks, or empty.
  std::string rule = {};

  bool operator==(const HabitNote&) const = default;
};

/// The habits that differ from our own.
std::vector<HabitNote> describe_habits(const Habits& habits, const RuleBook& rules);

/// A line for each.
std::string format_habits(const std::vector<HabitNote>& notes);

}  // namespace rescheck
