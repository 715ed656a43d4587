#pragma once

#include <cstdint>
#include <string>
#include <string_view>

#include "interp/core/limits.hpp"

namespace rescheck {

inline constexpr std::uint64_t kMaxFileBytes = 64 * kMebibyte;

/// A file's bytes. Throws `UserError` when it cannot be read or is larger than `max_bytes`.
std::string read_file(const std::string& path, std::uint64_t max_bytes = kMaxFileBytes);

/// Throws `UserError`, with the place in the text called `name`, unless the text is UTF-8.
void require_utf8(std::string_view text, std::string_view name);

/// What a file without a UTF-16 mark may hold: UTF-8 only, or any bytes.
enum class Encoding { text, bytes };

/// A text file's bytes as UTF-8 with LF line ends and no byte-order mark. It may be UTF-8, or UTF-16 with its mark;
/// anything else throws `UserError`, unless any bytes will do.
std::string decode_text(std::string_view bytes, std::string_view name, Encoding encoding = Encoding::text);

/// A program and the place that it came from.
struct Source {
  std::string name;
  std::string code;
  std::size_t first_line = 1;
};

/// Decodes a program file as `decode_text` does, and skips a first line that starts with `#!`. From text it also drops
/// one final newline, which editors add unasked.
Source decode_program(std::string_view bytes, const std::string& name, Encoding encoding = Encoding::text);

}  // namespace rescheck
