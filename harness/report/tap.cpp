#include "harness/report/tap.hpp"

#include <fmt/format.h>

#include <sstream>

#include "harness/report/explanation.hpp"
#include "interp/core/visible.hpp"

namespace rescheck {
namespace {

/// A bare `#` in a description would start a directive.
std::string tap_description(std::string_view text) {
  std::string escaped;
  for (const char letter : visible(text)) {
    if (letter == '#' || letter == '\\') escaped += '\\';
    escaped += letter;
  }
  return escaped;
}

std::string tap_comments(const std::string& text) {
  std::istringstream lines(text);
  std::string comments;
  for (std::string line; std::getline(lines, line);) comments += "# " + line + "\n";
  return comments;
}

std::string tap_test(const Result& result, const CaseResult& each, std::size_t number, const std::string& prefix) {
  const std::string test = fmt::format("ok {} - {}", number, tap_description(prefix + each.id));
  const std::string reason = visible(each.reason);
  if (each.verdict == Verdict::pass) return test + "\n";
  if (each.verdict == Verdict::skip) return fmt::format("{} # SKIP {}\n", test, reason);
  if (each.verdict == Verdict::known_failure) return fmt::format("not {} # TODO known failure: {}\n", test, reason);
  return fmt::format("not {}\n# {}: {}\n{}", test, to_string(each.verdict), reason,
                     tap_comments(format_details(explain(result, each))));
}

}  // namespace

std::string render_tap(const Result& result) {
  const auto names = result.implementations();
  std::string tests;
  std::size_t count = 0;
  for (const std::string& name : names) {
    const std::string prefix = names.size() > 1 ? name + ": " : "";
    for (const CaseResult& each : result.cases) {
      if (each.implementation == name) tests += tap_test(result, each, ++count, prefix);
    }
    for (const std::string& note : result.notes_of(name)) tests += tap_comments(visible(prefix + note));
    for (const std::string& problem : result.problems_of(name)) {
      tests += fmt::format("not ok {} - {}\n", ++count, tap_description(prefix + problem));
    }
  }
  return fmt::format("TAP version 13\n1..{}\n# {}\n{}", count, visible(result.versions()), tests);
}

}  // namespace rescheck
