#pragma once

#include <array>
#include <cstdint>
#include <string_view>

namespace rescheck::res::fast {

struct Machine;

// The default namespace, as X(identifier, name). Each operator is the function `builtin::identifier`.
// clang-format off
#define RESCHECK_TRANSFERS(X) X(exec, "E") X(exec_labelled, "F") X(leave_label, "R") X(close, "&C") X(close_back, "&c")
#define RESCHECK_OPERATORS(X)                                                                                      \
  X(delay, "&D") X(self, "!") X(store, "S") X(make_operator, "&O") X(make_readmode, "&R") X(copy_entry, "&:")      \
  X(delete_entry, "&x") X(type, "T") X(choose, "?") X(equal, "=") X(add, "+") X(subtract, "-") X(multiply, "*")    \
  X(divide, "/") X(modulo, "%") X(negate, "~") X(order, "^") X(duplicate, ":") X(swap, "\\") X(drop, "x")          \
  X(bury, "B") X(dig, "D") X(rotate, "r") X(enter, "(") X(leave, ")") X(gather, "]") X(join, "$+") X(slice, "$/")  \
  X(grab, "$G") X(splat, "$S") X(open, "$[") X(to_character, "k") X(to_code, "o") X(get_character, "g")            \
  X(get_line, "G") X(print_item, "p") X(print_pretty, "P")
// What these push, if anything, depends on the text alone. See literals.hpp.
#define RESCHECK_LITERALS(X)                                                                                       \
  X(digit_0, "0") X(digit_1, "1") X(digit_2, "2") X(digit_3, "3") X(digit_4, "4") X(digit_5, "5") X(digit_6, "6")  \
  X(digit_7, "7") X(digit_8, "8") X(digit_9, "9") X(digit_a, "a") X(digit_b, "b") X(digit_c, "c") X(digit_d, "d")  \
  X(digit_e, "e") X(digit_f, "f") X(binary, "#b") X(octal, "#o") X(decimal, "#d") X(hexadecimal, "#x")             \
  X(base_36, "#z") X(newline, "n") X(tab, "t") X(empty, "z") X(bookend, "[") X(character, "'") X(string, "\"")     \
  X(block, "{") X(comment, ";") X(blank_space, " ") X(blank_newline, "\n") X(blank_tab, "\t")                      \
  X(blank_return, "\r") X(blank_nul, "\0")
// clang-format on

enum class Builtin : std::uint8_t {
#define RESCHECK_ENUMERATOR(identifier, name) identifier,
  RESCHECK_TRANSFERS(RESCHECK_ENUMERATOR) RESCHECK_OPERATORS(RESCHECK_ENUMERATOR) RESCHECK_LITERALS(RESCHECK_ENUMERATOR)
#undef RESCHECK_ENUMERATOR
};

/// Whether another block may be running afterwards.
constexpr bool is_transfer(Builtin builtin) { return builtin <= Builtin::close_back; }
/// All three tests rest on the order of the lists above: transfers come first, literals last, and blanks last of those.
constexpr bool is_literal(Builtin builtin) { return builtin >= Builtin::digit_0; }
constexpr bool is_blank(Builtin builtin) { return builtin >= Builtin::blank_space; }

/// An operator that throws `ProgramError` has changed nothing. Each may push one item without making room.
namespace builtin {
#define RESCHECK_DECLARATION(identifier, name) void identifier(Machine& m);
RESCHECK_TRANSFERS(RESCHECK_DECLARATION)
RESCHECK_OPERATORS(RESCHECK_DECLARATION)
#undef RESCHECK_DECLARATION
}  // namespace builtin

struct BuiltinInfo {
  std::string_view name;
  /// Null for a literal.
  void (*run)(Machine&);
};

/// Indexed by `Builtin`. A literal's name is measured with `sizeof`, since one of them is NUL.
inline constexpr std::array kBuiltins = {
#define RESCHECK_OPERATOR(identifier, name) BuiltinInfo{name, builtin::identifier},
#define RESCHECK_LITERAL(identifier, name) BuiltinInfo{{name, sizeof(name) - 1}, nullptr},
    RESCHECK_TRANSFERS(RESCHECK_OPERATOR) RESCHECK_OPERATORS(RESCHECK_OPERATOR) RESCHECK_LITERALS(RESCHECK_LITERAL)
#undef RESCHECK_OPERATOR
#undef RESCHECK_LITERAL
};

constexpr const BuiltinInfo& info_of(Builtin builtin) { return kBuiltins[static_cast<std::size_t>(builtin)]; }

}  // namespace rescheck::res::fast
