#pragma once

#include "interp/core/outcome.hpp"

namespace rescheck::fuzz {

/// Runs a program through `rescheck_run_program`.
Outcome run_user_function(const Program& program);

}  // namespace rescheck::fuzz
