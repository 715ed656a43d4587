#pragma once

#include "interp/ulang/machine.hpp"

namespace rescheck::ulang {

/// The words that need no import.
const Builtins& core_words();

// The parts of `core_words`, one for each chapter of docs/ulang.md.
Builtins number_words();
Builtins value_words();
Builtins text_words();
Builtins control_words();

// The words of each module.
Builtins prelude_words();
Builtins logic_words();
Builtins types_words();
Builtins list_words();

/// Every word of every module.
const Builtins& module_words();

/// The word `:import`.
void import_module(Machine& m);

/// Runs the next element of the innermost call and gives it, or else ends that call.
std::optional<Value> step(Machine& m);

/// Ends the innermost call, and puts back what it set aside.
void end_call(Machine& m);

}  // namespace rescheck::ulang
