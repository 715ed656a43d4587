#include "harness/report/result.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <set>

#include "interp/core/version.hpp"

namespace rescheck {
namespace {

constexpr std::array<std::string_view, 9> kVerdictNames = {
    "pass", "fail", "crash", "timeout", "limit", "unexpected-pass", "known-failure", "skip", "interrupted"};

void add_once(std::vector<std::string>& texts, const std::string& text) {
  if (std::find(texts.begin(), texts.end(), text) == texts.end()) texts.push_back(text);
}

std::vector<std::string> remarks_on(const std::vector<RunInfo>& runs, std::string_view implementation,
                                    std::vector<std::string> RunInfo::*kind) {
  std::vector<std::string> remarks;
  for (const RunInfo& run : runs) {
    if (run.implementation != implementation) continue;
    for (const std::string& remark : run.*kind) add_once(remarks, remark);
  }
  return remarks;
}

}  // namespace

std::string_view to_string(Verdict verdict) { return kVerdictNames.at(static_cast<std::size_t>(verdict)); }

std::optional<Verdict> parse_verdict(std::string_view name) { return enum_named<Verdict>(kVerdictNames, name); }

bool is_failure(Verdict verdict) {
  return verdict != Verdict::pass && verdict != Verdict::skip && verdict != Verdict::known_failure;
}

bool is_judged(Verdict verdict) { return verdict != Verdict::skip && verdict != Verdict::interrupted; }

bool conforms(Verdict verdict) { return verdict == Verdict::pass || verdict == Verdict::unexpected_pass; }

bool misbehaves(Verdict verdict) { return is_judged(verdict) && !conforms(verdict); }

void Summary::add(Verdict verdict) {
  ++(verdict == Verdict::pass ? passed : is_failure(verdict) ? failed : skipped);
  if (verdict == Verdict::known_failure) ++known_failures;
}

std::string Summary::line() const { return fmt::format("{} passed, {} failed, {} skipped", passed, failed, skipped); }

void Score::add(Verdict verdict) {
  if (conforms(verdict)) ++right;
  if (is_judged(verdict)) ++judged;
}

void Result::mark_incomplete(std::string_view cause) {
  const auto unreached = static_cast<std::size_t>(std::ranges::count(cases, kNotReached, &CaseResult::reason));
  runs.front().is_incomplete = true;
  runs.front().problems.push_back(
      fmt::format("the run is incomplete, after {} of {} cases: {}", cases.size() - unreached, cases.size(), cause));
  if (unreached > 0) std::ranges::find(cases, kNotReached, &CaseResult::reason)->verdict = Verdict::interrupted;
}

bool Result::is_incomplete() const { return std::ranges::any_of(runs, &RunInfo::is_incomplete); }

Summary Result::summary() const {
  Summary counts;
  for (const CaseResult& each : cases) counts.add(each.verdict);
  return counts;
}

std::string Result::versions() const {
  std::set<std::string> all;
  for (const RunInfo& run : runs) all.insert(describe_versions("rescheck", run.version, run.suite_version));
  return fmt::format("{}", fmt::join(all, "; "));
}

bool Result::is_success() const {
  return summary().failed == 0 && std::all_of(runs.begin(), runs.end(), [](auto& run) { return run.problems.empty(); });
}

std::vector<std::string> Result::implementations() const {
  std::vector<std::string> names;
  for (const RunInfo& run : runs) add_once(names, run.implementation);
  return names;
}

const RunInfo& Result::first_run_of(std::string_view implementation) const {
  return *std::find_if(runs.begin(), runs.end(),
                       [&](const RunInfo& run) { return run.implementation == implementation; });
}

std::vector<std::string> Result::problems_of(std::string_view implementation) const {
  return remarks_on(runs, implementation, &RunInfo::problems);
}

std::vector<std::string> Result::notes_of(std::string_view implementation) const {
  return remarks_on(runs, implementation, &RunInfo::notes);
}

std::vector<HabitNote> Result::habits_of(std::string_view implementation) const {
  std::vector<HabitNote> notes;
  for (const FoundHabit& habit : habits) {
    if (habit.implementation == implementation) notes.push_back(habit.note);
  }
  return notes;
}

Score Result::score(std::string_view implementation, std::optional<Level> level) const {
  Score total;
  for (const CaseResult& each : cases) {
    if (each.implementation == implementation && each.level == level.value_or(each.level)) total.add(each.verdict);
  }
  return total;
}

const Rule* Result::find_rule(const std::string& language, std::string_view id) const {
  const auto book = rules.find(language);
  if (book == rules.end()) return nullptr;
  const auto found = std::find_if(book->second.begin(), book->second.end(), [&](auto& rule) { return rule.id == id; });
  return found == book->second.end() ? nullptr : &*found;
}

}  // namespace rescheck
