#include "harness/report/markup.hpp"

#include "interp/core/visible.hpp"

namespace rescheck {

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

}  // namespace rescheck
