#pragma once

#include <filesystem>
#include <string>
#include <vector>

#include "harness/suite/case.hpp"

namespace rescheck::fuzz {

struct Promotion {
  /// The folder that has the language's rules.yaml.
  std::filesystem::path suite;
  /// The corpus of the language's raw target, or empty for none.
  std::filesystem::path corpus;
  /// The id's last part. When empty, it is made of the first rule and a hash of the program.
  std::string name;
};

/// Adds a finding to the suite as a regression case, with the reference's result, and to the corpus. Returns the files
/// that it wrote. Throws `UserError`, having written nothing, when that program, id or file is there already.
std::vector<std::filesystem::path> promote(const Case& finding, const Promotion& where);

}  // namespace rescheck::fuzz
