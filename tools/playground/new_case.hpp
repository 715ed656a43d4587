#pragma once

#include <span>
#include <string>

#include "harness/suite/rule.hpp"
#include "interp/core/language.hpp"

namespace rescheck::playground {

/// A case file that expects what the reference does, with the level and the features that the run needs out of
/// `rules`. Throws `UserError` when the program cannot be a case.
std::string case_file_for(const Language& language, const Program& program, std::span<const Rule> rules);

}  // namespace rescheck::playground
