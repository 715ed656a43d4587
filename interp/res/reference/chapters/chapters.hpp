#pragma once

// What one chapter of the language needs from another.

#include <span>

#include "interp/res/reference/builtins.hpp"
#include "interp/res/reference/machine.hpp"
#include "interp/res/reference/operands.hpp"
#include "interp/res/reference/record/record.hpp"

namespace rescheck::res::reference {

// numbers.cpp
void push_number(Machine& m, Number number);

// printing.cpp: prints an item as `p` does, and items as `p` prints a list of them.
void print_value(const Machine& m, Output& output, const Value& value);
void print_items(const Machine& m, Output& output, std::span<const Value> items);

// reading.cpp: reads the next name of the running block, and does what it says.
void run_next_name(Machine& m);

// blocks.cpp
void call_operator(Machine& m, const Operator& callee);

// namespace.cpp: puts an entry at a path, for `&O`, `&R` and `&:`.
void define(Machine& m, const String& path, Entry entry);

// readmodes.cpp
void open_readmode(Machine& m, const Readmode& readmode);
void feed_readmode(Machine& m);

}  // namespace rescheck::res::reference
