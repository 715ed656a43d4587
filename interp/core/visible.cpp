#include "interp/core/visible.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <utility>

#include "interp/core/utf8.hpp"

namespace rescheck {
namespace {

/// Controls, unusual spaces, and the format characters that hide or reorder text.
bool is_invisible(char32_t code) {
  constexpr std::array<std::pair<char32_t, char32_t>, 14> kRanges = {{
      {0x00, 0x1F},
      {0x7F, 0xA0},
      {0xAD, 0xAD},
      {0x61C, 0x61C},
      {0x1680, 0x1680},
      {0x180E, 0x180E},
      {0x2000, 0x200F},
      {0x2028, 0x202F},
      {0x205F, 0x206F},
      {0x3000, 0x3000},
      {0xFE00, 0xFE0F},
      {0xFEFF, 0xFEFF},
      {0xFFF9, 0xFFFB},
      {0xE0000, 0xE01EF},
  }};
  const bool is_noncharacter = (code & 0xFFFE) == 0xFFFE;
  return is_noncharacter || std::any_of(kRanges.begin(), kRanges.end(),
                                        [&](auto range) { return range.first <= code && code <= range.second; });
}

std::string escape_invisible(char32_t code) {
  switch (code) {
    case '\0':
      return "\\0";
    case '\t':
      return "\\t";
    case '\n':
      return "\\n";
    case '\r':
      return "\\r";
    case 0x1B:
      return "\\e";
    default:
      return fmt::format("\\u{{{:x}}}", static_cast<std::uint32_t>(code));
  }
}

enum class Style { line, lines, quoted };

std::string make_visible(std::string_view bytes, Style style) {
  std::string shown;
  while (!bytes.empty()) {
    const auto [state, code, length] = decode_first(bytes);
    if (state != Decoded::State::valid) {
      shown += fmt::format("\\x{:02x}", static_cast<unsigned char>(bytes.front()));
    } else if (is_invisible(code) && !(code == '\n' && style == Style::lines)) {
      shown += escape_invisible(code);
    } else {
      if (code == '\\' && style == Style::quoted) shown += '\\';
      shown += bytes.substr(0, length);
    }
    bytes.remove_prefix(length);
  }
  return shown;
}

}  // namespace

std::string visible(std::string_view bytes) { return make_visible(bytes, Style::line); }

std::string visible_lines(std::string_view bytes) { return make_visible(bytes, Style::lines); }

std::string visible_quoted(std::string_view bytes) { return '"' + make_visible(bytes, Style::quoted) + '"'; }

std::size_t char_boundary(std::string_view text, std::size_t offset) {
  if (offset >= text.size()) return text.size();
  const std::size_t earliest = offset - std::min<std::size_t>(offset, 3);
  while (offset > earliest && (static_cast<unsigned char>(text[offset]) & 0xC0) == 0x80) --offset;
  return offset;
}

std::string clipped(std::string_view text, std::size_t max_bytes) {
  if (text.size() <= max_bytes) return std::string(text);
  return std::string(text.substr(0, char_boundary(text, max_bytes))) + "...";
}

std::size_t display_width(std::string_view text) {
  // fmt knows which characters are wide, and tells only by how much it pads.
  const std::size_t field = text.size() + 1;
  return field - (fmt::formatted_size("{:<{}}", text, field) - text.size());
}

}  // namespace rescheck
