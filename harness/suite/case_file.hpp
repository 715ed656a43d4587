#pragma once

#include <array>
#include <string>
#include <string_view>
#include <vector>

#include "harness/suite/case.hpp"

namespace rescheck {

inline constexpr int kCaseFormat = 1;
inline constexpr std::array<std::string_view, 3> kCaseFileKeys = {"format", "language", "cases"};
inline constexpr std::array<std::string_view, 11> kCaseKeys = {"id",    "level", "rules",  "features", "note", "code",
                                                               "stdin", "files", "stdout", "stack",    "error"};

/// The cases in a file's bytes. Throws `UserError` with the file, the line, the cause and the cure.
std::vector<Case> parse_case_file(std::string_view bytes, const std::string& file);

}  // namespace rescheck
