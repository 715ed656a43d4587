#include "interp/res/literals.hpp"

#include <algorithm>
#include <array>
#include <charconv>
#include <optional>

#include "interp/core/text.hpp"
#include "interp/core/utf8.hpp"

namespace rescheck::res {
namespace {

/// What goes around the items of a list, and around the text of a string if that has a literal of its own.
struct Spelling {
  std::string_view list_start;
  std::string_view list_end;
  std::string_view string_start = {};
  std::string_view string_end = {};
  bool has_character_codes = false;
};

constexpr std::array<Spelling, 5> kSpellings = {
    {{"[", "]"}, {"\"\"(", ")", "\"", "\""}, {"[", "]", "{", "}"}, {"z(", ")"}, {"[", "]", "", "", true}}};

std::string spell_number(std::string_view text) {
  if (text.starts_with('-')) return spell_number(text.substr(1)) + "~";
  if (text == "(BOOKEND)") return "[";
  if (text == "Infinity") return "10/";
  if (text == "NaN") return "00/";
  std::size_t whole = 0;
  const char* end = text.data() + text.size();
  if (std::from_chars(text.data(), end, whole).ptr != end) return "12/";
  constexpr std::string_view kDigits = "0123456789abc";
  return whole < kDigits.size() ? std::string(1, kDigits[whole]) : "#d" + std::to_string(whole) + " ";
}

/// Takes a printed list off the front of `rest`. `text` gets its characters, or nothing if it holds anything else.
std::string spell_items(std::string_view& rest, const Spelling& spelling, std::optional<std::string>& text);

std::string spell_list(std::string_view& rest, const Spelling& spelling) {
  std::optional<std::string> text;
  const std::string items = spell_items(rest, spelling, text);
  if (text && !spelling.string_start.empty())
    return std::string(spelling.string_start).append(*text) += spelling.string_end;
  return std::string(spelling.list_start).append(items) += spelling.list_end;
}

std::string spell_items(std::string_view& rest, const Spelling& spelling, std::optional<std::string>& text) {
  std::string code;
  text.emplace();
  for (rest.remove_prefix(1); rest.front() != ']'; rest.remove_prefix(rest.front() == ' ' ? 1 : 0)) {
    if (rest.front() == '\'') {
      const auto decoded = decode_first(rest.substr(1));
      const std::string letter(rest.substr(1, decoded.length));
      code += spelling.has_character_codes ? spell_number(std::to_string(decoded.code)) + "k" : "'" + letter;
      if (text) *text += letter;
      rest.remove_prefix(decoded.length + 2);
      continue;
    }
    text.reset();
    if (rest.front() == '[') {
      code += spell_list(rest, spelling);
    } else {
      const std::size_t length = rest.find_first_of(" ]");
      code += spell_number(rest.substr(0, length));
      rest.remove_prefix(length);
    }
  }
  rest.remove_prefix(1);
  return code;
}

}  // namespace

std::vector<std::string> ways_to_push(std::string_view stack) {
  std::vector<std::string> ways;
  for (const Spelling& spelling : kSpellings) {
    std::string_view rest = stack;
    std::optional<std::string> text;
    if (std::string code = spell_items(rest, spelling, text); !is_listed(ways, code)) ways.push_back(std::move(code));
  }
  return ways;
}

}  // namespace rescheck::res
