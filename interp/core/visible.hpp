#pragma once

#include <cstddef>
#include <string>
#include <string_view>

namespace rescheck {

/// Untrusted bytes as one line that is safe on a terminal and in XML. Control and invisible characters and bytes that
/// are not UTF-8 become escapes: `\n`, `\e`, `\xff`, `\u{200b}`. A backslash stays as it is, because it is an operator.
std::string visible(std::string_view bytes);

/// Like `visible`, but keeping line breaks.
std::string visible_lines(std::string_view bytes);

/// Like `visible`, between double quotes and with backslashes doubled, so that different bytes never look the same.
std::string visible_quoted(std::string_view bytes);

/// At most `max_bytes` of the text, cut between characters, with an ellipsis if any is missing.
std::string clipped(std::string_view text, std::size_t max_bytes);

/// The last offset up to `offset` that is not inside a character.
std::size_t char_boundary(std::string_view text, std::size_t offset);

/// How many terminal columns some `visible` text takes.
std::size_t display_width(std::string_view text);

}  // namespace rescheck
