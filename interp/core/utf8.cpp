#include "interp/core/utf8.hpp"

#include <utf8.h>

#include <iterator>

namespace rescheck {

Decoded decode_first(std::string_view bytes) {
  if (const unsigned char first = bytes.front(); first < 0x80) return {Decoded::State::valid, first, 1};
  const char* next = bytes.data();
  // The public functions throw on each bad byte, and a target can print megabytes of them.
  switch (utf8::internal::validate_next(next, bytes.data() + bytes.size())) {
    case utf8::internal::UTF8_OK:
      return {Decoded::State::valid, utf8::unchecked::peek_next(bytes.data()),
              static_cast<std::size_t>(next - bytes.data())};
    case utf8::internal::NOT_ENOUGH_ROOM:
      return {Decoded::State::incomplete, kReplacementChar, 1};
    default:
      return {Decoded::State::invalid, kReplacementChar, 1};
  }
}

std::size_t valid_utf8_length(std::string_view bytes) {
  return static_cast<std::size_t>(utf8::find_invalid(bytes.begin(), bytes.end()) - bytes.begin());
}

std::size_t count_chars(std::string_view bytes) {
  std::size_t count = 0;
  for (; !bytes.empty(); ++count) bytes.remove_prefix(decode_first(bytes).length);
  return count;
}

std::u32string to_utf32(std::string_view bytes) {
  std::u32string text;
  text.reserve(bytes.size());
  while (!bytes.empty()) {
    const Decoded decoded = decode_first(bytes);
    text += decoded.code;
    bytes.remove_prefix(decoded.length);
  }
  return text;
}

std::string to_utf8(char32_t code) {
  return code < 0x80 ? std::string(1, static_cast<char>(code)) : to_utf8(std::u32string_view(&code, 1));
}

std::string to_utf8(std::u32string_view text) {
  std::string bytes;
  utf8::utf32to8(text.begin(), text.end(), std::back_inserter(bytes));
  return bytes;
}

}  // namespace rescheck
