#pragma once

// What one chapter of the language needs from another.

#include <span>

#include "interp/res/reference/builtins.hpp"
#include "interp/res/reference/machine.hpp"
#include "interp/res/reference/operands.hpp"

namespace rescheck::res::reference {

// numbers.cpp
void push_number(Machine& m, Number number);

// characters.cpp: records what it takes to handle a character that enters the program.
void rely_on_char(const Machine& m, char32_t code);

// printing.cpp: prints items as `p` prints a list of them.
void print_items(const Machine& m, Output& output, std::span<const Value> items);

// reading.cpp: reads the next name of the running block, and does what it says.
void run_next_name(Machine& m);

// blocks.cpp
void call_operator(Machine& m, const Operator& callee);
void rely_on_code(const Machine& m, const String& code);
bool is_waiting(const Block& block);

// namespace.cpp: puts an entry at a path, for `&O`, `&R` and `&:`.
void define(Machine& m, const String& path, Entry entry);

// readmodes.cpp
void open_readmode(Machine& m, const Readmode& readmode);
void feed_readmode(Machine& m);

}  // namespace rescheck::res::reference
