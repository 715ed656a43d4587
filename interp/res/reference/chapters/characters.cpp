#include "interp/res/number_format.hpp"
#include "interp/res/reference/chapters/chapters.hpp"

namespace rescheck::res::reference {
namespace {

bool is_scalar_value(Number code) {
  const bool is_surrogate = code >= 0xD800 && code <= 0xDFFF;
  return is_whole(code) && code >= 0 && code <= 0x10FFFF && !is_surrogate;
}

void char_from_code(Machine& m) {
  const auto [number] = peek<Number>(m);
  if (!is_scalar_value(number)) {
    m.fail("char.scalar-only", "bad-value", format_number(number) + " is not a Unicode scalar value");
  }
  const auto code = static_cast<char32_t>(number);
  rely_on_char(m, code);
  m.drop(1);
  m.push(Char{code});
}

void char_to_code(Machine& m) {
  const auto [character] = take<Char>(m);
  m.push(static_cast<Number>(character.code));
}

template <char32_t kCode>
void char_constant(Machine& m) {
  m.push(Char{kCode});
}

}  // namespace

Builtins character_builtins() {
  return {
      {"k", "char.from-code", char_from_code},
      {"o", "char.to-code", char_to_code},
      {"n", "char.constant", char_constant<U'\n'>},
      {"t", "char.constant", char_constant<U'\t'>},
  };
}

}  // namespace rescheck::res::reference
