#include "harness/system/shell.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cctype>

#include "interp/core/visible.hpp"

namespace rescheck {
namespace {

bool is_plain_in_shell(unsigned char byte) {
  return std::isalnum(byte) != 0 || std::string_view("_-+/.,:@%").find(static_cast<char>(byte)) != std::string::npos;
}

std::string shell_quote(const std::string& word) {
  if (!word.empty() && std::all_of(word.begin(), word.end(), is_plain_in_shell)) return word;
  const bool is_printable = visible(word) == word;
  std::string quoted = is_printable ? "'" : "$'";
  for (const char byte : word) {
    if (is_printable) {
      quoted += byte == '\'' ? std::string("'\\''") : std::string(1, byte);
    } else {
      const bool is_plain = byte == ' ' || is_plain_in_shell(byte);
      quoted += is_plain ? std::string(1, byte) : fmt::format("\\{:03o}", static_cast<unsigned char>(byte));
    }
  }
  return quoted + "'";
}

}  // namespace

std::string shell_join(const std::vector<std::string>& words) {
  std::string line;
  for (const std::string& word : words) line += (line.empty() ? "" : " ") + shell_quote(word);
  return line;
}

}  // namespace rescheck
