#pragma once

// What is asked of an external reference before anything is compared with it. A built-in one passes all of it.

#include "interp/core/language.hpp"

namespace rescheck::fuzz {

/// A misspelt reference fails on everything, and every target would be blamed for differing from it. So this throws
/// `UserError` unless it finishes the given program, the empty one, an example or some generated one. If the folder's
/// cases gave the language no examples that print, those of these programs that do become its examples.
void try_out_reference(const Language& language, const Program& program = {});

/// False if it gives this program different results from run to run, so that no target can match it.
bool has_steady_reference(const Language& language, const Program& program);

}  // namespace rescheck::fuzz
