#pragma once

#include <map>
#include <optional>
#include <set>
#include <string>
#include <string_view>

namespace rescheck {

/// How a command gets its program when it names neither `{file}` nor `{code}`.
enum class Delivery { file, standard_input, argument };

/// How an interpreter is driven, and what it prints around a program's own output. The defaults are our own ways.
struct Habits {
  Delivery delivery = Delivery::file;

  /// What it prints first and last. A number in either may change from run to run.
  std::string banner;
  std::string farewell;
  /// Whether one more newline may come before the farewell.
  bool newline_at_exit = false;
  /// What it adds to each print, by operator.
  std::map<std::string, std::string, std::less<>> after_print;
  /// A newline after every print, which breaks no rule.
  bool newline_after_print = false;
  bool crlf = false;
  /// Whether a whole number may print as `4.0`.
  bool decimal_point = false;
  /// How the text starts that takes the farewell's place when items are left on the stack.
  std::optional<std::string> final_stack;

  /// The exit statuses of a clean error. Any other but 0 is a crash.
  std::set<int> error_statuses = usual_error_statuses();
  bool errors_exit_with_0 = false;
  bool errors_on_stdout = false;
  /// How the message of an error starts. Empty when any message will do.
  std::string error_marker;
  /// Whether a message on standard output can run over several lines.
  bool has_long_messages = false;
  /// What it writes to standard error when nothing is wrong.
  std::string usual_stderr;
  /// Whether its ways with errors were not seen, but taken from an external reference.
  bool has_errors_of_reference = false;

  static std::set<int> usual_error_statuses();

  [[nodiscard]] std::string_view suffix_of(std::string_view printer) const;

  /// These habits but for one, which is named as rules.yaml names it under `broken_by`.
  [[nodiscard]] Habits without(std::string_view name) const;
};

inline constexpr std::string_view kDecimalPointHabit = "decimal point";

/// Such as "newline after p".
std::string name_of_suffix_habit(std::string_view printer, std::string_view suffix);

}  // namespace rescheck
