#include "harness/run/known_failures.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <set>
#include <sstream>
#include <unordered_set>

#include "harness/suite/id_pattern.hpp"
#include "interp/core/source.hpp"

namespace rescheck {
namespace {

/// A `#` starts a comment at the start of a line or after whitespace.
std::string pattern_on(const std::string& line) {
  std::string pattern = " " + line;
  pattern.resize(std::min({pattern.find(" #"), pattern.find("\t#"), pattern.size()}));
  pattern.erase(pattern.find_last_not_of(" \t\r") + 1);
  return pattern.erase(0, pattern.find_first_not_of(" \t"));
}

}  // namespace

KnownFailures::KnownFailures(std::string_view bytes, std::string file) : file_(std::move(file)) {
  std::istringstream text(decode_text(bytes, file_));
  for (std::string line; std::getline(text, line);) {
    lines_.push_back(line);
    const std::string pattern = pattern_on(line);
    if (pattern.empty()) continue;
    if (is_glob(pattern)) {
      globs_.push_back(entries_.size());
    } else {
      by_text_.emplace(pattern, entries_.size());
    }
    entries_.push_back({pattern, lines_.size()});
  }
}

std::vector<std::size_t> KnownFailures::entries_for(const std::string& id) const {
  std::vector<std::size_t> found;
  for (auto [entry, end] = by_text_.equal_range(id); entry != end; ++entry) found.push_back(entry->second);
  std::copy_if(globs_.begin(), globs_.end(), std::back_inserter(found),
               [&](std::size_t entry) { return id_matches(entries_[entry].pattern, id); });
  return found;
}

bool KnownFailures::covers(const std::string& id) const { return !entries_for(id).empty(); }

std::vector<KnownFailures::Standing> KnownFailures::review(const Result& result, const Suite& suite,
                                                           const OtherIds& other_ids) const {
  std::unordered_set<std::string_view> passing;
  for (const CaseResult& each : result.cases) {
    if (conforms(each.verdict)) passing.insert(each.id);
  }
  std::vector<Standing> standings(entries_.size(), Standing::names_nothing);
  for (const Case& each : suite.cases) {
    for (const std::size_t entry : entries_for(each.id)) {
      standings[entry] = std::min(standings[entry], passing.contains(each.id) ? Standing::passes : Standing::needed);
    }
  }
  if (std::all_of(standings.begin(), standings.end(), [](Standing each) { return each == Standing::needed; }))
    return standings;
  for (const std::string& id : other_ids()) {
    if (passing.contains(id)) continue;
    for (const std::size_t entry : entries_for(id)) standings[entry] = Standing::needed;
  }
  return standings;
}

void KnownFailures::apply(Result& result, const Suite& suite, const OtherIds& other_ids) const {
  const auto standings = review(result, suite, other_ids);
  for (CaseResult& each : result.cases) {
    for (const std::size_t entry : entries_for(each.id)) {
      if (misbehaves(each.verdict)) each.verdict = Verdict::known_failure;
      if (standings[entry] != Standing::passes) continue;
      each.verdict = Verdict::unexpected_pass;
      each.reason = fmt::format("it passes now; remove line {} of {}", entries_[entry].line, file_);
    }
  }
  for (std::size_t entry = 0; entry < entries_.size(); ++entry) {
    if (standings[entry] != Standing::names_nothing) continue;
    result.runs.front().problems.push_back(
        fmt::format("{}:{}: the known failure `{}` names no case; correct or remove it", file_, entries_[entry].line,
                    entries_[entry].pattern));
  }
}

std::string KnownFailures::updated(const Result& result, const Suite& suite, const OtherIds& other_ids) const {
  const auto standings = review(result, suite, other_ids);
  std::set<std::size_t> stale_lines;
  for (std::size_t entry = 0; entry < entries_.size(); ++entry) {
    if (standings[entry] != Standing::needed) stale_lines.insert(entries_[entry].line);
  }
  std::string text(lines_.empty() ? kHeading : "");
  for (std::size_t line = 1; line <= lines_.size(); ++line) {
    if (!stale_lines.contains(line)) text += lines_[line - 1] + "\n";
  }
  for (const CaseResult& each : result.cases) {
    if (misbehaves(each.verdict) && !covers(each.id)) text += pattern_for(each.id) + "\n";
  }
  return text;
}

}  // namespace rescheck
