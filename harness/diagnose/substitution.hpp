#pragma once

#include "harness/run/case_runner.hpp"

namespace rescheck {

/// Clears rules that a reduced program uses only in passing. A part of it that just pushes values is replaced by code
/// that pushes them with other operators. If the target then fails in just the same way, the rules that went are
/// innocent, and if it passes with a new start, the fault was in the old one.
void narrow_by_substitution(CaseRunner& runner, Program program, Reduction& reduction);

}  // namespace rescheck
