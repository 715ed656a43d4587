#pragma once

#include "harness/habits/sample.hpp"

namespace rescheck {

/// Adds how the target reports an error: with which exit status, on which stream, and with which first word.
void discover_error_habits(Habits& habits, const Samples& failing, const Samples& good);

}  // namespace rescheck
