#pragma once

#include <string>
#include <string_view>

namespace rescheck {

std::string_view version();

/// The version of the shipped suites, from spec/VERSION. Scores are comparable only within one.
std::string_view suite_version();

/// A program's name and both versions, as `--version` and reports give them.
std::string describe_versions(std::string_view program, std::string_view of_program = version(),
                              std::string_view of_suite = suite_version());

}  // namespace rescheck
