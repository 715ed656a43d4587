#pragma once

#include <optional>
#include <string>
#include <vector>

#include "harness/suite/rule.hpp"
#include "interp/core/language.hpp"
#include "interp/core/outcome.hpp"
#include "interp/core/text.hpp"

namespace rescheck {

/// The kind of error for a language folder's case that names none.
inline constexpr std::string_view kAnyError = "any";

struct Expectation {
  std::string output;
  std::optional<std::string> stack;
  /// The kind of error. With none, the program must finish.
  std::optional<std::string> error;

  bool operator==(const Expectation&) const = default;
};

struct Case {
  std::string id;
  const Language* language = nullptr;
  Level level = Level::must;
  /// What the case is about, most specific first.
  std::vector<std::string> rules;
  std::vector<std::string> features;
  std::string note;
  Program program;
  Expectation expected;
  std::string file;
  std::size_t line = 0;
};

/// Makes a case expect an outcome, unless that is a limit.
inline void expect(Case& each, Outcome outcome) {
  if (outcome.status == Status::limit) return;
  each.expected = {std::move(outcome.output), std::move(outcome.stack), std::nullopt};
  if (outcome.status == Status::error) each.expected.error = outcome.fault.kind;
}

/// Gives a case the level and the feature that it needs in order to rely on a rule.
inline void allow_for(Case& each, const Rule& rule) {
  each.level = std::max(each.level, rule.level);
  if (!rule.feature.empty() && !is_listed(each.features, rule.feature)) each.features.push_back(rule.feature);
}

/// The name that a case's program has among its `files`.
inline std::string program_file_name(const Language& language) {
  return "program" + std::string(language.file_extension);
}

}  // namespace rescheck
