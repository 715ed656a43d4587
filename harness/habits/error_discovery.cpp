#include "harness/habits/error_discovery.hpp"

#include <algorithm>
#include <map>
#include <regex>
#include <sstream>

#include "harness/habits/reading.hpp"

namespace rescheck {
namespace {

using Texts = std::vector<std::string>;

/// The first word of a line, with any punctuation in front of it.
std::string first_word(const std::string& line) {
  constexpr std::size_t kEnough = 40;
  static const std::regex word("^[^A-Za-z0-9]{0,8}[A-Za-z]{3,}");
  const std::string start = line.substr(0, kEnough);
  std::smatch found;
  return std::regex_search(start, found, word) ? found.str() : "";
}

/// The word that starts a line in the most messages, and that no good run wrote.
std::string find_marker(const Texts& messages, const Texts& innocent) {
  std::map<std::string, std::size_t> counts;
  for (const std::string& message : messages) {
    std::set<std::string> words;
    std::istringstream lines(message);
    for (std::string line; std::getline(lines, line);) words.insert(first_word(line));
    for (const std::string& word : words) ++counts[word];
  }
  std::erase_if(counts, [&](auto& each) {
    return each.first.empty() ||
           std::ranges::any_of(innocent, [&](auto& text) { return text.find(each.first) != std::string::npos; });
  });
  const auto best = std::ranges::max_element(
      counts, {}, [](auto& each) { return std::pair(looks_like_message(each.first), each.second); });
  return best == counts.end() ? "" : best->first;
}

/// What a failing program printed beyond its own output and the usual ending, if that is a message.
std::string message_on_stdout(const Habits& habits, const Sample& sample) {
  std::string rest = sample.rest(habits).value_or("");
  if (reads_like(rest, habits.farewell)) return {};
  if (habits.farewell.size() > 1 && rest.ends_with(habits.farewell)) rest.resize(rest.size() - habits.farewell.size());
  if (!habits.final_stack.value_or("").empty()) {
    const std::size_t stack =
        ("\n" + rest).find(habits.final_stack->starts_with('\n') ? *habits.final_stack : "\n" + *habits.final_stack);
    rest.resize(std::min(stack, rest.size()));
  }
  rest.erase(0, rest.find_first_not_of('\n'));
  rest.erase(rest.find_last_not_of('\n') + 1);
  return looks_like_message(rest) ? rest : "";
}

bool discover_messages_on_stdout(Habits& habits, const Samples& failing) {
  Texts first_lines;
  for (const Sample& sample : failing) {
    const std::string message = message_on_stdout(habits, sample);
    if (message.empty()) continue;
    first_lines.push_back(message.substr(0, message.find('\n')));
    habits.has_long_messages |= first_lines.back() != message;
    habits.errors_exit_with_0 |= sample.outcome.status == Status::finished;
  }
  if (first_lines.empty()) return false;
  habits.errors_on_stdout = true;
  const std::string marker = find_marker(first_lines, {habits.farewell});
  if (std::ranges::all_of(first_lines, [&](auto& line) { return line.starts_with(marker); }))
    habits.error_marker = marker;
  return true;
}

void discover_messages_on_stderr(Habits& habits, const Samples& failing, const Samples& good) {
  Texts usual;
  for (const Sample& sample : good) usual.push_back(sample.outcome.diagnostics);
  Texts messages;
  for (const Sample& sample : finished(failing)) {
    const std::string& errors = sample.outcome.diagnostics;
    if (!errors.empty() && !reads_like(errors, usual.front())) messages.push_back(errors);
  }
  if (messages.empty()) return;
  if (std::ranges::all_of(usual, [&](auto& errors) { return reads_like(errors, usual.front()); })) {
    habits.usual_stderr = usual.front();
    habits.errors_exit_with_0 = true;
  } else {
    // Among a trace or a log, only a marked line tells of an error.
    habits.error_marker = find_marker(messages, usual);
    habits.errors_exit_with_0 = !habits.error_marker.empty();
  }
}

}  // namespace

void discover_error_habits(Habits& habits, const Samples& failing, const Samples& good) {
  // Past the statuses that a shell gives for signals lie those of `exit(-1)` and its like.
  constexpr int kLastSignalStatus = 128 + 64;
  for (const Sample& sample : failing) {
    if (sample.outcome.exit_status > kLastSignalStatus) habits.error_statuses.insert(*sample.outcome.exit_status);
  }
  const bool is_command = good.front().outcome.exit_status.has_value();
  if (!discover_messages_on_stdout(habits, failing) && is_command) discover_messages_on_stderr(habits, failing, good);
}

}  // namespace rescheck
