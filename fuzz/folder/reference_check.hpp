#pragma once

#include "interp/core/language.hpp"

namespace rescheck::fuzz {

/// A misspelt reference fails on everything, and every target would be blamed for differing from it. So this throws
/// `UserError` unless an external reference finishes one of: the empty program, an example, some generated programs,
/// and the one given.
void require_working_reference(const Language& language, const Program& program = {});

/// False if an external reference gives this program different results from run to run, so that no target can match it.
bool has_steady_reference(const Language& language, const Program& program);

}  // namespace rescheck::fuzz
