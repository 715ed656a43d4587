#pragma once

#include <cstddef>
#include <cstdint>
#include <string>
#include <string_view>

namespace rescheck {

inline constexpr char32_t kReplacementChar = 0xFFFD;

struct Decoded {
  enum class State { valid, invalid, incomplete };

  State state;
  /// Unless valid, U+FFFD and a length of one byte.
  char32_t code;
  std::size_t length;
};

/// The first character of `bytes`, which must not be empty.
Decoded decode_first(std::string_view bytes);

/// How many leading bytes are valid UTF-8.
std::size_t valid_utf8_length(std::string_view bytes);
inline bool is_utf8(std::string_view bytes) { return valid_utf8_length(bytes) == bytes.size(); }

/// Each byte that is not UTF-8 counts as one.
std::size_t count_chars(std::string_view bytes);

constexpr bool is_scalar_value(std::int64_t code) {
  return code >= 0 && code <= 0x10FFFF && (code < 0xD800 || code > 0xDFFF);
}

/// Each byte that is not UTF-8 becomes U+FFFD.
std::u32string to_utf32(std::string_view bytes);

/// The characters must be Unicode scalar values.
std::string to_utf8(char32_t code);
std::string to_utf8(std::u32string_view text);

}  // namespace rescheck
