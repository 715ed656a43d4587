#include "harness/habits/habits.hpp"

#include <fmt/format.h>

namespace rescheck {

std::set<int> Habits::usual_error_statuses() {
  // From 126 up, a shell reports that it could not run a command, or that a signal ended it.
  constexpr int kLast = 125;
  constexpr int kRustPanic = 101;
  std::set<int> statuses;
  for (int status = 1; status <= kLast; ++status) statuses.insert(status);
  statuses.erase(kRustPanic);
  return statuses;
}

std::string_view Habits::suffix_of(std::string_view printer) const {
  if (const auto found = after_print.find(printer); found != after_print.end()) return found->second;
  return newline_after_print ? "\n" : "";
}

Habits Habits::without(std::string_view name) const {
  Habits others = *this;
  if (name == kDecimalPointHabit) others.decimal_point = false;
  std::erase_if(others.after_print, [&](auto& each) { return name_of_suffix_habit(each.first, each.second) == name; });
  return others;
}

std::string name_of_suffix_habit(std::string_view printer, std::string_view suffix) {
  return fmt::format("{} after {}", suffix == "\n" || suffix == "\r\n" ? "newline" : "space", printer);
}

}  // namespace rescheck
