#pragma once

// Which rules a step relies on, where that takes more than a line to say. These functions judge by the operands and the
// state of the machine, and change nothing but its history. Most are called just before the step acts.

#include <string_view>

#include "interp/res/reference/machine.hpp"

namespace rescheck::res::reference {

// text.cpp
/// For a character that enters the program in any way.
void rely_on_char(const Machine& m, char32_t code);
void rely_on_source_char(const Machine& m, char32_t code);
void rely_on_input_char(const Machine& m, char32_t code, bool is_valid);
void rely_on_block_literal(const Machine& m, const Items& text);

// data.cpp: the counts have left the stack, except for those of `B` and `D`.
void rely_on_operand(Machine& m, const Value& operand, bool is_wanted_as_list);
void rely_on_empty_list(const Machine& m);
/// For a number that is made, computed with or compared. Any other use of an unusual number has a rule of its own.
void rely_on_precision(const Machine& m, const Value& value);
void rely_on_bury(Machine& m, Number count);
void rely_on_dig(Machine& m, Number count);
/// For anything that could show where the last `B` put its item.
void rely_on_burial(Machine& m);
void rely_on_rotation(Machine& m, Number count);
void rely_on_grab(const Machine& m, const List& grabbed);
void rely_on_slice(const Machine& m, Number position, const List& front, const List& back);

// copies.cpp: what an interpreter that shares nothing would copy.
void record_deep_copy(const Machine& m, const Value& value);
void record_deep_copy(const Machine& m, const Entry& entry);

// calls.cpp
void rely_on_call(Machine& m, Block& callee);
/// For an `R` that looks through the labels of the blocks.
void rely_on_labels(const Machine& m, const std::u32string& wanted);
void rely_on_return(const Machine& m, const String& label, std::size_t target);
void rely_on_running_block(Machine& m);
void rely_on_delay(Machine& m, Block& delayed);
/// For `&C` and `&c`, which stop the readmode of the block at `reader`.
void rely_on_close(Machine& m, std::size_t reader);

// names.cpp: `entry` and `old` are null where nothing is defined.
void rely_on_lookup(Machine& m, char32_t code, const Entry* entry);
void rely_on_fetch(Machine& m, const Value& data);
void rely_on_builtin(Machine& m, const Builtin& builtin, bool is_default);
void rely_on_definition(Machine& m, std::u32string_view path, const Entry* old);
/// For the path of `&O`, `&R` or `&:`.
void rely_on_namespaces_along(const Machine& m, std::u32string_view path);
void rely_on_deletion(Machine& m, std::u32string_view path, const Entry* old);
/// Called once the copy is made, since only later changes could show that it is not independent.
void rely_on_copy(Machine& m, std::u32string_view from, std::u32string_view to, const Entry& copy);

}  // namespace rescheck::res::reference
