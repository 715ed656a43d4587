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

/// What `call@` does with a quote and a count that the stack holds.
void call_under(Machine& m, const List& quote, std::size_t count);

/// What `:` and `}` make.
List prepended(Machine& m, const Value& head, const Value& tail);
List paired(const Machine& m, const Value& first, const Value& second);

/// What `@` gives.
const Value& element_at(Machine& m, std::span<const Value> items, const Value& index);

/// Every word of every module.
const Builtins& module_words();

/// The word `:import`.
void import_module(Machine& m);

/// Runs the next element of the innermost call and gives it, or else ends that call.
std::optional<Value> step(Machine& m);

/// Ends the innermost call, and puts back what it set aside.
void end_call(Machine& m);

}  // namespace rescheck::ulang
