#pragma once

// Finding where a program goes wrong, by running only its start.

#include "harness/diagnose/experiments.hpp"

namespace rescheck {

/// The program up to the first use of a rule, if the target is right until just before that, stack and all, and wrong
/// at once.
std::optional<Program> cut_after_first_use(Experiments& experiments, const Specimen& whole, const std::string& rule);

/// The rules that a program needs only to push its first operands, where the target is seen to push them right.
RuleSet rules_of_sound_start(Experiments& experiments, const Specimen& specimen);

/// The rules that a program needs only to print its result, where the target prints that right when it is a literal.
RuleSet rules_of_sound_end(Experiments& experiments, const Specimen& specimen);

}  // namespace rescheck
