#pragma once

#include "interp/core/language.hpp"
#include "tools/interpreter/console.hpp"

namespace rescheck {

/// Runs each line of standard input in one session and shows the stack after it, until the input ends.
void run_repl(const Language& language, const Engine& engine, Console& console, bool trace);

}  // namespace rescheck
