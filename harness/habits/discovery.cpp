#include "harness/habits/discovery.hpp"

#include <algorithm>

#include "harness/habits/error_discovery.hpp"
#include "harness/habits/reading.hpp"
#include "harness/habits/sample.hpp"
#include "interp/core/text.hpp"

namespace rescheck {
namespace {

constexpr std::size_t kLongestBanner = 4096;

bool writes_crlf(const Samples& samples) {
  std::string all;
  for (const Sample& sample : samples) all += sample.outcome.output;
  const std::size_t size = all.size();
  replace_all(all, "\r\n", "");
  return all.size() < size && all.find('\n') == std::string::npos;
}

/// Sets the banner and the farewell, if a program that prints nothing shows the same ones.
bool adopt_surroundings(Habits& habits, std::string_view banner, std::string_view tail, std::string_view silent) {
  const auto banner_size = silent.starts_with(banner) ? banner.size() : starts_like(silent, banner);
  if (!banner_size) return false;
  std::string_view farewell = silent.substr(*banner_size);
  const bool is_same = reads_like(tail, farewell);
  if (!is_same && farewell.starts_with('\n') && reads_like(tail, farewell.substr(1))) {
    farewell.remove_prefix(1);
  } else if (!is_same && !(tail.starts_with('\n') && reads_like(tail.substr(1), farewell))) {
    return false;
  }
  habits.banner = banner;
  habits.farewell = farewell;
  habits.newline_at_exit = !is_same;
  return true;
}

/// The habits that explain a sample's output, keeping what is known of its operator.
std::optional<Habits> explain(const Sample& sample, Habits habits, std::string_view silent, bool is_suffix_known) {
  const std::string printer(sample.printer);
  const std::string known(habits.suffix_of(printer));
  std::string output = sample.outcome.output;
  if (habits.crlf) replace_all(output, "\r\n", "\n");
  habits.decimal_point = true;
  for (const std::string_view suffix : {"", "\n", "\r\n", " "}) {
    if (is_suffix_known && suffix != known) continue;
    habits.after_print[printer] = suffix;
    for (std::size_t start = 0; start < std::min(output.size(), kLongestBanner); ++start) {
      const std::string_view rest = std::string_view(output).substr(start);
      const Printout::Match matched = sample.printout.match(rest, habits);
      if (!matched.is_whole ||
          !adopt_surroundings(habits, output.substr(0, start), rest.substr(matched.output_size), silent)) {
        continue;
      }
      habits.decimal_point = matched.has_decimal_point;
      return habits;
    }
  }
  return std::nullopt;
}

std::optional<Habits> discover_printing(const Samples& printing, std::string silent, bool crlf) {
  if (crlf) replace_all(silent, "\r\n", "\n");
  Habits habits;
  habits.crlf = crlf;
  for (const Sample& sample : printing) {
    const auto seen = explain(sample, habits, silent, habits.after_print.contains(sample.printer));
    if (!seen) continue;
    if (habits.after_print.empty()) {
      habits = *seen;
    } else if (reads_like(seen->banner, habits.banner)) {
      habits.after_print = seen->after_print;
      habits.decimal_point |= seen->decimal_point;
      // Some add a newline only where the output lacks one, so that it is no part of the farewell.
      if (seen->newline_at_exit && seen->farewell.size() <= habits.farewell.size()) {
        habits.newline_at_exit = true;
        habits.farewell = seen->farewell;
      }
    }
  }
  return habits.after_print.empty() ? std::nullopt : std::optional(habits);
}

/// The final stack is printed if the ending changes with it.
std::optional<std::string> discover_final_stack(const Habits& habits, const Samples& samples) {
  std::set<std::string> endings;
  for (const Sample& sample : samples) {
    std::optional<std::string> rest = sample.rest(habits);
    if (rest && habits.newline_at_exit && rest->starts_with('\n')) rest->erase(0, 1);
    if (rest && !reads_like(*rest, habits.farewell)) endings.insert(*rest);
  }
  if (endings.size() < 2) return std::nullopt;
  if (habits.farewell.size() > 1) endings.insert(habits.farewell);
  const std::string& first = *endings.begin();
  return std::string(first.begin(), std::ranges::mismatch(first, *endings.rbegin()).in1);
}

/// Leaves only the suffixes that there are, and the older key where that says the same.
void simplify_suffixes(Habits& habits, const Samples& printing, const RuleBook& rules) {
  habits.newline_after_print = std::ranges::all_of(printing, [&](const Sample& sample) {
    return habits.suffix_of(sample.printer) == "\n" &&
           rules.broken_by(name_of_suffix_habit(sample.printer, "\n")) == nullptr;
  });
  std::erase_if(habits.after_print, [&](auto& each) { return each.second.empty() || habits.newline_after_print; });
}

}  // namespace

std::optional<Habits> discover_habits(const RuleBook& rules, const RunProgram& run, bool tries_errors) {
  const Language& language = rules.language();
  const Examples& examples = language.examples;
  Samples good = finished(take_samples(language, examples.printing, run));
  if (good.empty()) return std::nullopt;
  const Samples printing = good;
  const Samples silent = finished(take_samples(language, {examples.silent}, run));
  good.insert(good.end(), silent.begin(), silent.end());

  auto habits = discover_printing(printing, silent.empty() ? "" : silent.front().outcome.output, writes_crlf(good));
  if (!habits) return std::nullopt;
  simplify_suffixes(*habits, printing, rules);

  const Samples leaving = finished(take_samples(language, examples.leaving_a_stack, run));
  habits->final_stack = discover_final_stack(*habits, leaving);
  good.insert(good.end(), leaving.begin(), leaving.end());
  if (tries_errors) discover_error_habits(*habits, take_samples(language, examples.failing, run), good);
  return habits;
}

}  // namespace rescheck
