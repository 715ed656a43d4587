#pragma once

#include <filesystem>

#include "harness/suite/rule_book.hpp"
#include "interp/core/source.hpp"
#include "interp/languages.hpp"

namespace rescheck::fuzz {

inline const std::filesystem::path kSourceFolder = RESCHECK_SOURCE_DIR;

inline RuleBook rules_in_source(const Language& language) {
  const std::string file = kSourceFolder / "spec" / language.name / "rules.yaml";
  return {read_file(file), file};
}

}  // namespace rescheck::fuzz
