#include "harness/habits/habit_keys.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <array>
#include <charconv>

#include "harness/suite/yaml_writer.hpp"

namespace rescheck {
namespace {

template <class Value>
using HabitKey = std::pair<std::string_view, Value Habits::*>;

constexpr std::array<HabitKey<bool>, 5> kFlagKeys = {{{"newline_after_print", &Habits::newline_after_print},
                                                      {"crlf", &Habits::crlf},
                                                      {"decimal_point", &Habits::decimal_point},
                                                      {"errors_exit_with_0", &Habits::errors_exit_with_0},
                                                      {"errors_on_stdout", &Habits::errors_on_stdout}}};

constexpr std::array<HabitKey<std::string>, 3> kTextKeys = {
    {{"banner", &Habits::banner}, {"farewell", &Habits::farewell}, {"error_marker", &Habits::error_marker}}};

std::set<int> read_statuses(const Fields& manifest) {
  constexpr int kLastStatus = 255;
  std::set<int> statuses;
  for (const std::string& text : manifest.strings("error_statuses")) {
    const char* end = text.data() + text.size();
    int first = 0;
    const char* next = std::from_chars(text.data(), end, first).ptr;
    int last = first;
    if (end - next > 1 && *next == '-') next = std::from_chars(next + 1, end, last).ptr;
    if (next != end || first < 1 || last < first || last > kLastStatus) {
      manifest.fail("error_statuses",
                    "`error_statuses` must list numbers from 1 to 255, or ranges such as 1-9; for 0, write "
                    "`errors_exit_with_0: true`");
    }
    while (first <= last) statuses.insert(first++);
  }
  return statuses;
}

std::string format_statuses(const std::set<int>& statuses) {
  std::vector<std::string> ranges;
  for (const int first : statuses) {
    if (statuses.contains(first - 1)) continue;
    int last = first;
    while (statuses.contains(last + 1)) ++last;
    ranges.push_back(last == first ? std::to_string(first) : fmt::format("{}-{}", first, last));
  }
  return fmt::format("[{}]", fmt::join(ranges, ", "));
}

}  // namespace

DeclaredHabits::DeclaredHabits(const Fields& manifest) {
  const auto state = [&](auto member, auto value) {
    statements_.emplace_back([=](Habits& habits) { habits.*member = value; });
  };
  for (const auto& [key, member] : kFlagKeys) {
    if (manifest.has(key)) state(member, manifest.flag(key));
  }
  for (const auto& [key, member] : kTextKeys) {
    if (manifest.has(key)) state(member, manifest.bytes(key));
  }
  if (manifest.flag("program_on_stdin")) state(&Habits::delivery, Delivery::standard_input);
  if (manifest.has("final_stack")) state(&Habits::final_stack, manifest.bytes("final_stack"));
  if (manifest.has("error_statuses")) state(&Habits::error_statuses, read_statuses(manifest));
  if (manifest.has("after_print") || manifest.has("newline_after_print")) {
    decltype(Habits::after_print) suffixes;
    if (manifest.has("after_print")) {
      const Fields map = manifest.map("after_print");
      for (const std::string& printer : map.keys()) suffixes[printer] = map.bytes(printer);
    }
    state(&Habits::after_print, suffixes);
    state(&Habits::newline_after_print, manifest.flag("newline_after_print"));
  }
  if (manifest.has("newline_at_exit")) {
    // A newline that was found at every exit stays required, which is the stricter reading.
    statements_.emplace_back([is_stated = manifest.flag("newline_at_exit")](Habits& habits) {
      if (!is_stated && habits.farewell == "\n") habits.farewell.clear();
      habits.newline_at_exit = is_stated && habits.farewell != "\n";
    });
  }
}

Habits DeclaredHabits::over(Habits found) const {
  for (const auto& statement : statements_) statement(found);
  return found;
}

std::vector<std::string_view> habit_keys() {
  std::vector<std::string_view> keys = {"program_on_stdin", "newline_at_exit", "after_print", "final_stack",
                                        "error_statuses"};
  for (const auto& [key, member] : kFlagKeys) keys.push_back(key);
  for (const auto& [key, member] : kTextKeys) keys.push_back(key);
  return keys;
}

bool needs_print_boundaries(std::string_view key) {
  return key == "after_print" || key == "newline_after_print" || key == "decimal_point" || key == "final_stack";
}

std::string format_habit_keys(const Habits& habits) {
  std::string lines;
  const auto add = [&](std::string_view key, std::string_view value) { lines += fmt::format("{}: {}\n", key, value); };
  if (habits.delivery == Delivery::standard_input) add("program_on_stdin", "true");
  if (habits.newline_at_exit || habits.farewell == "\n") add("newline_at_exit", "true");
  for (const auto& [key, member] : kFlagKeys) {
    if (habits.*member) add(key, "true");
  }
  for (const auto& [key, member] : kTextKeys) {
    const bool is_only_newline = member == &Habits::farewell && habits.farewell == "\n";
    if (!(habits.*member).empty() && !is_only_newline) add(key, yaml_scalar(habits.*member));
  }
  if (!habits.after_print.empty()) lines += "after_print:\n";
  for (const auto& [printer, suffix] : habits.after_print) add("  " + yaml_scalar(printer), yaml_scalar(suffix));
  if (habits.final_stack) add("final_stack", yaml_scalar(*habits.final_stack));
  if (habits.error_statuses != Habits::usual_error_statuses())
    add("error_statuses", format_statuses(habits.error_statuses));
  return lines;
}

}  // namespace rescheck
