#pragma once

#include <functional>
#include <optional>

#include "harness/habits/habits.hpp"
#include "harness/suite/rule_book.hpp"

namespace rescheck {

/// Runs a program on the target, and gives its outcome untouched.
using RunProgram = std::function<Outcome(const Program&)>;

/// Finds what a target prints around a program's output, and how it reports errors, from the language's examples. A
/// habit counts only if it explains an example exactly. Gives nothing when no example prints what it should.
/// `tries_errors` is false for a target that has only one way to report them.
std::optional<Habits> discover_habits(const RuleBook& rules, const RunProgram& run, bool tries_errors = true);

}  // namespace rescheck
