#pragma once

#include <vector>

#include "harness/run/suite_runner.hpp"

namespace rescheck {

/// Tries each operator that a case needed in vain, and gives those that never work, in the language's order.
std::vector<MissingOperator> find_missing_operators(Rig& rig, const std::vector<CaseResult>& cases, std::size_t jobs);

}  // namespace rescheck
