#include "interp/res/fast/stepper/literals.hpp"

namespace rescheck::res::fast {
namespace {

Literal read_number(const List* text, std::uint32_t position, std::uint32_t base) {
  double number = 0;
  for (; position < text->size; ++position) {
    const char32_t code = text->items[position].code();
    const bool is_decimal = code >= U'0' && code <= U'9';
    if (!is_decimal && code < U'a') break;
    const std::uint32_t digit = is_decimal ? code - U'0' : code - U'a' + 10;
    if (digit >= base) break;
    number = number * base + digit;
  }
  return {Value::of(number), position};
}

/// This and `find_closing_brace` give the size of the text when they find nothing.
std::uint32_t find_character(const List* text, std::uint32_t position, char32_t wanted) {
  while (position < text->size && text->items[position].code() != wanted) ++position;
  return position;
}

std::uint32_t find_closing_brace(const List* text, std::uint32_t position) {
  for (std::uint32_t inner = 0; position < text->size; ++position) {
    const char32_t code = text->items[position].code();
    if (code == U'{') ++inner;
    if (code == U'}' && inner-- == 0) break;
  }
  return position;
}

Literal unterminated(std::string_view awaited) { return {.awaited = awaited}; }

// Even a short one is a view, for its place in the storage is what tells that the same block runs again.
Literal quoted(Heap& heap, List* text, std::uint32_t from, std::uint32_t to, std::string_view awaited) {
  if (to == text->size) return unterminated(awaited);
  return {Value::of(view_of(heap, text, from, to - from)), to + 1};
}

}  // namespace

Literal read_literal(Heap& heap, Builtin builtin, List* text, std::uint32_t position) {
  switch (builtin) {
    case Builtin::binary:
      return read_number(text, position, 2);
    case Builtin::octal:
      return read_number(text, position, 8);
    case Builtin::decimal:
      return read_number(text, position, 10);
    case Builtin::hexadecimal:
      return read_number(text, position, 16);
    case Builtin::base_36:
      return read_number(text, position, 36);
    case Builtin::newline:
      return {Value::character(U'\n'), position};
    case Builtin::tab:
      return {Value::character(U'\t'), position};
    case Builtin::empty:
      return {Value::of(heap.empty()), position};
    case Builtin::bookend:
      return {Value::bookend(), position};
    case Builtin::character:
      return position == text->size ? unterminated("the character") : Literal{text->items[position], position + 1};
    case Builtin::string:
      return quoted(heap, text, position, find_character(text, position, U'"'), "the closing `\"`");
    case Builtin::block:
      return quoted(heap, text, position, find_closing_brace(text, position), "the matching `}`");
    case Builtin::comment:
      position = find_character(text, position, U';');
      return position == text->size ? unterminated("the closing `;`") : Literal{.end = position + 1};
    default:
      if (is_blank(builtin)) return {.end = position};
      // Only the digits are left, and they are listed in order.
      return {Value::of(static_cast<int>(builtin) - static_cast<int>(Builtin::digit_0)), position};
  }
}

}  // namespace rescheck::res::fast
