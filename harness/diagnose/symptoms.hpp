#pragma once

// What a wrong output tells of its cause, with no further run.

#include "harness/report/result.hpp"

namespace rescheck {

/// Those of the rules that could make the target print what it did. Empty if the output does not tell them apart.
std::vector<std::string> rules_shown_by(const Language& language, const Evidence& evidence,
                                        const std::vector<std::string>& rules);

/// Keeps only those rules of a failure. False if that clears none.
bool narrow_by_output(const Language& language, Reduction& failure);

}  // namespace rescheck
