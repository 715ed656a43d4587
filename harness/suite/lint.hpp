#pragma once

#include <string>
#include <vector>

#include "harness/suite/suite.hpp"

namespace rescheck {

/// Holds each case's rules, level and features to what the reference relies on when it runs the case, and refuses
/// a case that repeats another. Where the suite has its own rules.yaml, also requires a case for every rule and for
/// every default entry of the language. For a language folder, the rules that a case cites stand for those that it
/// relies on, and it must agree with the reference. Each problem is one line that starts with its place.
std::vector<std::string> lint(const Suite& suite);

}  // namespace rescheck
