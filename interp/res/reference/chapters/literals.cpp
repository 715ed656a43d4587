#include "interp/res/reference/chapters/chapters.hpp"

// The built-in readmodes. None of them runs code while it reads, so each reads all of its text in one go.

namespace rescheck::res::reference {
namespace {

Char read_inside(Machine& m, std::string_view awaited) {
  if (m.block().at_end()) {
    m.fail("literal.unterminated", "unterminated-readmode", "the block ends before " + std::string(awaited));
  }
  return m.read_char();
}

void comment(Machine& m) {
  while (read_inside(m, "the closing `;`").code != U';') {
  }
}

void char_literal(Machine& m) { m.push(read_inside(m, "the character")); }

void string_literal(Machine& m) {
  Items text;
  while (true) {
    const Char next = read_inside(m, "the closing `\"`");
    if (next.code == U'"') break;
    text.emplace_back(next);
  }
  m.push(List(std::move(text)));
}

void block_literal(Machine& m) {
  Items text;
  for (std::size_t open_braces = 1;;) {
    const Char next = read_inside(m, "the matching `}`");
    if (next.code == U'{') ++open_braces;
    if (next.code == U'}' && --open_braces == 0) break;
    m.rely_if(next.code == U'{', "literal.block-nesting");
    text.emplace_back(next);
  }
  if (m.is_recording()) rely_on_block_literal(m, text);
  m.push(List(std::move(text)));
}

std::optional<Number> digit_value(char32_t code, std::size_t base) {
  const std::size_t value = std::u32string_view(U"0123456789abcdefghijklmnopqrstuvwxyz").find(code);
  return value < base ? std::optional(static_cast<Number>(value)) : std::nullopt;
}

/// Consumes the next character if it is a digit of the base, and otherwise leaves it to be read as code.
std::optional<Number> read_digit(Machine& m, std::size_t base) {
  if (m.block().at_end()) {
    m.rely("literal.number-block-end");
    return std::nullopt;
  }
  const char32_t code = m.block().code[m.block().position].code;
  if (digit_value(code, base)) return digit_value(m.read_char().code, base);
  m.rely("literal.number-end");
  m.rely_if(code >= U'A' && code <= U'Z' && digit_value(code - U'A' + U'a', base), "literal.number-lower-case");
  return std::nullopt;
}

template <std::size_t kBase>
void number_literal(Machine& m) {
  Number number = 0;
  while (const auto digit = read_digit(m, kBase)) number = number * kBase + *digit;
  m.rely_if(m.block().position == m.block().name_end, "literal.number-empty");
  m.rely_if(number >= 0x1p53, "literal.number-rounding");
  push_number(m, number);
}

}  // namespace

Builtins literal_builtins() {
  return {
      {";", "literal.comment", comment},
      {"'", "literal.char", char_literal},
      {"\"", "literal.string", string_literal},
      {"{", "literal.block", block_literal},
      {"#b", "literal.number", number_literal<2>},
      {"#o", "literal.number", number_literal<8>},
      {"#d", "literal.number", number_literal<10>},
      {"#x", "literal.number", number_literal<16>},
      {"#z", "literal.number", number_literal<36>},
  };
}

}  // namespace rescheck::res::reference
