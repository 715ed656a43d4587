#include "harness/habits/reading.hpp"

#include <regex>

#include "interp/core/text.hpp"

namespace rescheck {
namespace {

/// Where the message of an error starts in what followed the program's own output.
std::size_t find_message(const Habits& habits, std::string_view rest) {
  const std::size_t marked = habits.error_marker.empty() ? std::string::npos : rest.find(habits.error_marker);
  if (marked != std::string::npos) return marked;
  const std::size_t start = rest.starts_with('\n') ? 1 : 0;
  const std::string_view text = rest.substr(start);
  const bool is_ending = (!habits.farewell.empty() && starts_like(text, habits.farewell)) ||
                         (!habits.final_stack.value_or("").empty() && starts_like(text, *habits.final_stack));
  return !is_ending && looks_like_message(text) ? start : std::string::npos;
}

/// Removes only the message, since a target that goes on after an error must not get away with it.
std::string take_message(const Habits& habits, std::string& rest) {
  const std::size_t start = find_message(habits, rest);
  if (start == std::string::npos) return {};
  const std::size_t line_end = habits.has_long_messages ? std::string::npos : rest.find('\n', start);
  std::string message = rest.substr(start, line_end == std::string::npos ? line_end : line_end + 1 - start);
  rest.erase(start, message.size());
  return message;
}

bool complains_on_stderr(const Habits& habits, std::string_view errors) {
  if (!habits.error_marker.empty()) return errors.find(habits.error_marker) != std::string::npos;
  return !errors.empty() && !reads_like(errors, habits.usual_stderr);
}

void read_status(const Habits& habits, Outcome& outcome, std::string& rest) {
  if (outcome.exit_status.value_or(0) != 0)
    outcome.status = habits.error_statuses.contains(*outcome.exit_status) ? Status::error : Status::crash;
  const bool may_hide_error = outcome.status == Status::finished && habits.errors_exit_with_0;
  bool has_complained = false;
  if (habits.errors_on_stdout && (may_hide_error || outcome.status == Status::error)) {
    const std::string message = take_message(habits, rest);
    outcome.diagnostics.insert(0, message);
    has_complained = !message.empty();
  } else {
    has_complained = may_hide_error && complains_on_stderr(habits, outcome.diagnostics);
  }
  if (!may_hide_error || !has_complained) return;
  outcome.status = Status::error;
  outcome.fault.message = "a message, with exit status 0";
  outcome.stack.reset();
}

/// Whether the text is just what the target prints at exit. After an error it may leave any of that out.
bool is_only_ending(const Habits& habits, std::string_view text, bool has_failed, bool leaves_items) {
  const auto is_ending = [&](std::string_view tail) {
    return reads_like(tail, habits.farewell) || (has_failed && tail.empty()) ||
           (habits.final_stack && (leaves_items || has_failed) && starts_like(tail, *habits.final_stack));
  };
  const bool may_end_line =
      habits.newline_at_exit || (has_failed && (habits.errors_on_stdout || !habits.farewell.empty()));
  return is_ending(text) || (may_end_line && text.starts_with('\n') && is_ending(text.substr(1)));
}

/// Moves what a probe printed from the end of the output to the stack. The expectation tells where to cut.
void separate_stack(Outcome& outcome, const Expectation& expected) {
  std::string& output = outcome.output;
  if (outcome.status != Status::finished) return;
  const bool is_stack_right = output.ends_with(*expected.stack);
  if (!is_stack_right && !output.starts_with(expected.output)) return;
  const std::size_t cut = is_stack_right ? output.size() - expected.stack->size() : expected.output.size();
  outcome.stack = output.substr(cut);
  output.resize(cut);
}

/// For a stack that an adapter gave, in which spaces and brackets set the numbers apart.
void drop_decimal_points(std::string& stack) {
  for (std::size_t at = 1; (at = stack.find(".0", at)) != std::string::npos; ++at) {
    const bool ends_item = at + 2 < stack.size() && (stack[at + 2] == ' ' || stack[at + 2] == ']');
    if (ends_item && std::isdigit(static_cast<unsigned char>(stack[at - 1])) != 0) stack.erase(at, 2);
  }
}

}  // namespace

std::string after_banner(const Habits& habits, std::string output) {
  if (habits.crlf) replace_all(output, "\r\n", "\n");
  return output.erase(
      0, output.starts_with(habits.banner) ? habits.banner.size() : starts_like(output, habits.banner).value_or(0));
}

bool looks_like_message(std::string_view text) {
  constexpr std::size_t kEnough = 200;
  // A number in front is a position only if a colon follows it.
  static const std::regex prose(R"(^(\d+:|[^\d]).*[a-z]{2}\W+[a-z]{2}|^[^\d]*err)", std::regex::icase);
  const std::string_view line = text.substr(0, std::min(text.find('\n'), kEnough));
  return std::regex_search(line.begin(), line.end(), prose);
}

Reading read_through(const Habits& habits, const Forecast& forecast, Outcome outcome) {
  const Printout& printout = forecast.printout;
  const std::string output = after_banner(habits, std::move(outcome.output));
  const Printout::Match matched = printout.match(output, habits);
  std::string rest = output.substr(matched.output_size);
  read_status(habits, outcome, rest);

  Expectation expected = forecast.expected;
  const std::size_t stack_start = expected.output.size();
  expected.output = printout.spell(0, stack_start, matched, habits);
  if (forecast.is_probed) expected.stack = printout.spell(stack_start, printout.text().size(), matched, habits);

  const bool has_failed = outcome.status != Status::finished;
  if (matched.is_whole && is_only_ending(habits, rest, has_failed, forecast.leaves_items)) {
    rest.clear();
  } else if (rest.ends_with(habits.farewell)) {
    rest.resize(rest.size() - habits.farewell.size());
  } else if (!has_failed) {
    (forecast.is_probed ? *expected.stack : expected.output) += habits.farewell;
  }
  outcome.output = printout.text().substr(0, matched.text_size) + rest;

  if (forecast.is_probed) {
    separate_stack(outcome, expected);
  } else if (habits.decimal_point && outcome.stack) {
    drop_decimal_points(*outcome.stack);
  }
  return {std::move(expected), std::move(outcome)};
}

}  // namespace rescheck
