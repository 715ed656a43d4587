#include "interp/res/reference/record/record.hpp"

namespace rescheck::res::reference {

void rely_on_char(const Machine& m, char32_t code) {
  m.rely_if(code > 0x7F, "char.code-point");
  m.rely_if(code > 0xFFFF, "char.astral");
}

void rely_on_source_char(const Machine& m, char32_t code) {
  rely_on_char(m, code);
  m.rely_if(code == U'\r', "source.carriage-return");
  m.rely_if(code == U'\0', "source.nul");
}

void rely_on_input_char(const Machine& m, char32_t code, bool is_valid) {
  rely_on_char(m, code);
  m.rely_if(!is_valid, "input.invalid-byte");
  m.rely_if(code < U' ' && code != U'\n' && code != U'\t', "input.controls");
}

void rely_on_block_literal(const Machine& m, const Items& text) {
  // An interpreter that looks for quotes, comments or escapes could take the closing brace for part of one.
  bool is_in_string = false;
  for (const Value& item : text) {
    const char32_t code = item.as<Char>().code;
    m.rely_if(code == U'\'' || code == U';' || code == U'\\', "literal.block-nesting");
    if (code == U'"') is_in_string = !is_in_string;
  }
  m.rely_if(is_in_string, "literal.block-nesting");
}

}  // namespace rescheck::res::reference
