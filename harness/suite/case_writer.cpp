#include "harness/suite/case_writer.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "harness/protocol/base64.hpp"
#include "harness/suite/case_file.hpp"
#include "interp/core/errors.hpp"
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

// yaml-cpp's own emitter writes several kinds of text that it does not read back the same.
std::string scalar_for(std::string_view bytes) {
  if (!is_utf8(bytes)) return "!!binary " + to_base64(bytes);
  std::string inside;
  if (visible(bytes) == bytes) {
    for (const char byte : bytes) inside.append(byte == '\'' ? 2 : 1, byte);
    return "'" + inside + "'";
  }
  for (const char32_t code : to_utf32(bytes)) inside += escaped(code);
  return '"' + inside + '"';
}

std::string word_for(std::string_view text) {
  const auto is_plain = [](unsigned char byte) {
    return std::isalnum(byte) != 0 || std::string_view("./-_").find(byte) != std::string_view::npos;
  };
  const bool is_word = !text.empty() && std::isalpha(static_cast<unsigned char>(text[0])) != 0 &&
                       std::ranges::all_of(text, is_plain) && text != "null" && text != "Null" && text != "NULL";
  return is_word ? std::string(text) : scalar_for(text);
}

std::string list_for(std::vector<std::string> words) {
  for (std::string& word : words) word = word_for(word);
  return fmt::format("[{}]", fmt::join(words, ", "));
}

bool has_same_content(const Case& one, const Case& other) {
  const auto content = [](const Case& each) {
    return std::tie(each.id, each.level, each.rules, each.features, each.note, each.program, each.expected);
  };
  return content(one) == content(other);
}

}  // namespace

std::string format_case_file(const Case& each) {
  std::string text = fmt::format("format: {}\nlanguage: {}\ncases:\n  - id: {}\n", kCaseFormat, each.language->name,
                                 word_for(each.id));
  const auto add = [&](std::string_view key, std::string_view value) {
    text += fmt::format("    {}: {}\n", key, value);
  };
  add("level", to_string(each.level));
  if (!each.rules.empty()) add("rules", list_for(each.rules));
  if (!each.features.empty()) add("features", list_for(each.features));
  if (!each.note.empty()) add("note", scalar_for(each.note));
  add("code", scalar_for(each.program.code));
  if (!each.program.input.empty()) add("stdin", scalar_for(each.program.input));
  if (!each.program.files.empty()) text += "    files:\n";
  for (const auto& [path, content] : each.program.files) add("  " + scalar_for(path), scalar_for(content));
  if (!each.expected.output.empty()) add("stdout", scalar_for(each.expected.output));
  if (each.expected.stack) add("stack", scalar_for(*each.expected.stack));
  if (each.expected.error) add("error", word_for(*each.expected.error));

  if (!has_same_content(parse_case_file(text, "the new case").front(), each)) {
    throw UserError(fmt::format("the case {} would not read back the same, so it was not written", visible(each.id)));
  }
  return text;
}

}  // namespace rescheck
