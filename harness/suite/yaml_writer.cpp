#include "harness/suite/yaml_writer.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>

#include "harness/protocol/base64.hpp"
#include "interp/core/utf8.hpp"
#include "interp/core/visible.hpp"

namespace rescheck {
namespace {

std::string escaped(char32_t code) {
  if (code == U'\n') return "\\n";
  if (code == U'\t') return "\\t";
  if (code == U'"' || code == U'\\') return {'\\', static_cast<char>(code)};
  if (std::string text = to_utf8(code); visible(text) == text) return text;
  const auto number = static_cast<std::uint32_t>(code);
  return number > 0xFFFF ? fmt::format("\\U{:08x}", number) : fmt::format("\\u{:04x}", number);
}

}  // namespace

std::string yaml_scalar(std::string_view bytes) {
  if (!is_utf8(bytes)) return "!!binary " + to_base64(bytes);
  std::string inside;
  if (visible(bytes) == bytes) {
    for (const char byte : bytes) inside.append(byte == '\'' ? 2 : 1, byte);
    return "'" + inside + "'";
  }
  for (const char32_t code : to_utf32(bytes)) inside += escaped(code);
  return '"' + inside + '"';
}

std::string yaml_word(std::string_view text) {
  const auto is_plain = [](unsigned char byte) {
    return std::isalnum(byte) != 0 || std::string_view("./-_").find(byte) != std::string_view::npos;
  };
  const bool is_word = !text.empty() && std::isalpha(static_cast<unsigned char>(text[0])) != 0 &&
                       std::all_of(text.begin(), text.end(), is_plain) && text != "null" && text != "Null" &&
                       text != "NULL";
  return is_word ? std::string(text) : yaml_scalar(text);
}

std::string yaml_list(std::vector<std::string> words) {
  for (std::string& word : words) word = yaml_word(word);
  return fmt::format("[{}]", fmt::join(words, ", "));
}

}  // namespace rescheck
