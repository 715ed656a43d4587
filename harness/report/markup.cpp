#include "harness/report/markup.hpp"

#include <fmt/format.h>

#include "interp/core/utf8.hpp"
#include "interp/core/visible.hpp"

namespace rescheck {
namespace {

std::string with_escapes(std::string_view bytes, bool shows_every_line_feed) {
  std::string markup;
  while (!bytes.empty()) {
    const std::string_view character = bytes.substr(0, decode_first(bytes).length);
    bytes.remove_prefix(character.size());
    const bool breaks_line = character == "\n" && !bytes.empty();
    // The HTML parser drops a line feed that comes first in a <pre>.
    const bool is_plain_break = breaks_line && !shows_every_line_feed && !markup.empty();
    if (const std::string shown = visible(character); shown == character) {
      markup += escape_markup(character);
    } else if (!is_plain_break) {
      markup += fmt::format(R"(<span class="escape">{}</span>)", shown);
    }
    if (breaks_line) markup += '\n';
  }
  return markup;
}

}  // namespace

std::string escape_markup(std::string_view bytes) {
  std::string escaped;
  for (const char letter : visible_lines(bytes)) {
    switch (letter) {
      case '&':
        escaped += "&amp;";
        break;
      case '<':
        escaped += "&lt;";
        break;
      case '>':
        escaped += "&gt;";
        break;
      case '"':
        escaped += "&quot;";
        break;
      default:
        escaped += letter;
    }
  }
  return escaped;
}

std::string prose_markup(std::string_view text) {
  std::string markup;
  for (std::size_t open = 0; (open = text.find('`')) != std::string_view::npos;) {
    const bool is_doubled = text.substr(open).starts_with("`` ");
    const std::size_t start = open + (is_doubled ? 3 : 1);
    // Code is never empty, so three backticks are one as code.
    const std::size_t close = text.find(is_doubled ? " ``" : "`", start + 1);
    if (close == std::string_view::npos) break;
    markup += fmt::format("{}<code>{}</code>", escape_markup(text.substr(0, open)),
                          escape_markup(text.substr(start, close - start)));
    text.remove_prefix(close + (start - open));
  }
  return markup + escape_markup(text);
}

std::string code_markup(std::string_view bytes) { return with_escapes(bytes, false); }

std::string output_markup(std::string_view bytes) { return with_escapes(bytes, true); }

std::string level_markup(Level level) { return fmt::format(R"(<span class="level {0}">{0}</span>)", to_string(level)); }

}  // namespace rescheck
