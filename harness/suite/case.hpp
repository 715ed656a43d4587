#pragma once

#include <optional>
#include <string>
#include <vector>

#include "harness/suite/level.hpp"
#include "interp/core/language.hpp"
#include "interp/core/outcome.hpp"

namespace rescheck {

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

/// The name that a case's program has among its `files`.
inline std::string program_file_name(const Language& language) {
  return "program" + std::string(language.file_extension);
}

}  // namespace rescheck
