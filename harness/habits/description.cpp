#include "harness/habits/description.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>

#include "interp/core/visible.hpp"

namespace rescheck {
namespace {

std::string excerpt(std::string_view text) { return visible_quoted(clipped(text, 60)); }

void describe_errors(const Habits& habits, std::vector<HabitNote>& notes) {
  if (habits.has_errors_of_reference) return;
  std::vector<int> unusual;
  std::ranges::set_difference(habits.error_statuses, Habits::usual_error_statuses(), std::back_inserter(unusual));
  if (!unusual.empty())
    notes.push_back({"error_statuses", fmt::format("exits with {} after an error", fmt::join(unusual, " or "))});
  const std::string marked = habits.error_marker.empty() ? "" : ", starting with " + excerpt(habits.error_marker);
  if (habits.errors_on_stdout) notes.push_back({"errors_on_stdout", "writes errors to standard output" + marked});
  if (habits.errors_exit_with_0) {
    notes.push_back(
        {"errors_exit_with_0", "exits with 0 after an error" +
                                   (habits.errors_on_stdout ? "" : ", which it writes to standard error" + marked)});
  }
}

}  // namespace

std::vector<HabitNote> describe_habits(const Habits& habits, const RuleBook& rules) {
  std::vector<HabitNote> notes;
  const auto add_if = [&](bool is_habit, std::string name, std::string text, std::string_view habit = {}) {
    const Rule* broken = rules.broken_by(habit);
    if (broken != nullptr) text += fmt::format(", which breaks {} ({})", broken->id, to_string(broken->level));
    if (is_habit) notes.push_back({std::move(name), std::move(text), broken != nullptr ? broken->id : ""});
  };
  add_if(habits.delivery == Delivery::standard_input, "program_on_stdin", "takes the program on standard input");
  add_if(habits.delivery == Delivery::argument, "command", "takes the program as an argument");
  add_if(!habits.banner.empty(), "banner", "prints the banner " + excerpt(habits.banner));
  add_if(habits.newline_after_print, "newline_after_print", "prints a newline after every print");
  for (const auto& [printer, suffix] : habits.after_print) {
    const std::string habit = name_of_suffix_habit(printer, suffix);
    const std::string what = suffix == "\n" ? "a newline" : suffix == " " ? "a space" : excerpt(suffix);
    add_if(!suffix.empty(), "after_print", fmt::format("prints {} after `{}`", what, visible(printer)), habit);
  }
  add_if(habits.decimal_point, "decimal_point", "prints whole numbers as 4.0", kDecimalPointHabit);
  add_if(habits.crlf, "crlf", "ends lines with CR LF");
  add_if(habits.newline_at_exit || habits.farewell == "\n", "newline_at_exit", "prints a newline at exit");
  add_if(habits.final_stack.has_value(), "final_stack", "prints the final stack at exit");
  add_if(!habits.final_stack && !habits.farewell.empty() && habits.farewell != "\n", "farewell",
         "prints the farewell " + excerpt(habits.farewell));
  describe_errors(habits, notes);
  return notes;
}

std::string format_habits(const std::vector<HabitNote>& notes) {
  std::string lines;
  for (const HabitNote& note : notes) lines += fmt::format("Habit: {}\n", visible(note.text));
  return lines;
}

}  // namespace rescheck
