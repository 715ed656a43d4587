#pragma once

#include "harness/diagnose/experiments.hpp"

namespace rescheck {

/// Clears the suspects that a failing program uses only in passing. A part of it that just pushes values is replaced by
/// code that pushes them with other operators, and an operator by a synonym. If the target then fails in just the same
/// way, the rules that went are innocent. No replacement brings in a barred rule. Last, the language's workarounds are
/// tried.
void narrow_by_substitution(Experiments& experiments, const Specimen& failing, const RuleSet& barred,
                            std::vector<std::string>& suspects);

}  // namespace rescheck
