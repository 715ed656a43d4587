#include "interp/res/synonyms.hpp"

#include <fmt/format.h>

#include <array>

#include "interp/core/utf8.hpp"

namespace rescheck::res {
namespace {

using Edit = std::optional<Synonym::Edit>;
using Rewrite = std::function<Edit(std::string_view code)>;
using Respell = std::function<std::string(std::string_view text)>;

constexpr std::string_view kAllDigits = "0123456789abcdefghijklmnopqrstuvwxyz";

Rewrite plain(std::string_view usual, std::string_view other) {
  return [=](std::string_view code) {
    return code.starts_with(usual) ? Edit({usual.size(), std::string(other)}) : Edit();
  };
}

Rewrite any_of(std::string_view characters, const Respell& respell) {
  return [=](std::string_view code) {
    return characters.find(code.front()) != std::string_view::npos ? Edit({1, respell(code.substr(0, 1))}) : Edit();
  };
}

/// For what runs from `open` to the `close` that matches it. `respell` gets the text between them.
Rewrite enclosed(std::string_view open, char close, const Respell& respell) {
  return [=](std::string_view code) -> Edit {
    if (!code.starts_with(open)) return {};
    for (std::size_t end = open.size(), depth = 1; end < code.size(); ++end) {
      if (code[end] == close && --depth == 0) return {{end + 1, respell(code.substr(open.size(), end - open.size()))}};
      if (code[end] == open.back()) ++depth;
    }
    return {};
  };
}

Rewrite quoted_character(const Respell& respell) {
  return [=](std::string_view code) -> Edit {
    if (code.size() < 2 || code.front() != '\'') return {};
    const std::size_t length = decode_first(code.substr(1)).length;
    return {{1 + length, respell(code.substr(1, length))}};
  };
}

Respell between(std::string_view before, std::string_view after) {
  return [=](std::string_view text) { return fmt::format("{}{}{}", before, text, after); };
}

std::string as_nothing(std::string_view /*text*/) { return ""; }

std::string as_codes(std::string_view text) {
  std::string code;
  for (const char32_t character : to_utf32(text)) code += fmt::format("#d{}k", static_cast<std::uint32_t>(character));
  return code;
}

std::string as_list_of_codes(std::string_view text) { return "[" + as_codes(text) + "]"; }

std::string as_list_of_characters(std::string_view text) {
  std::string code = "[";
  for (const char32_t character : to_utf32(text)) code += "'" + to_utf8({&character, 1});
  return code + "]";
}

/// The end of a block then ends the number.
Edit number_in_a_block(std::string_view code) {
  constexpr std::array<std::size_t, 5> kBases = {2, 8, 10, 16, 36};
  const std::size_t name = code.size() > 1 && code[0] == '#' ? std::string_view("bodxz").find(code[1]) : kBases.size();
  if (name >= kBases.size()) return {};
  const std::string_view literal = code.substr(0, code.find_first_not_of(kAllDigits.substr(0, kBases.at(name)), 2));
  return {{literal.size(), fmt::format("{{{}}}E", literal)}};
}

/// By Horner's rule: `#d123` becomes `1a*2+a*3+`.
Edit number_as_arithmetic(std::string_view code) {
  if (!code.starts_with("#d") && !code.starts_with("#x")) return {};
  const bool is_decimal = code[1] == 'd';
  const std::size_t end = std::min(code.find_first_not_of(kAllDigits.substr(0, is_decimal ? 10 : 16), 2), code.size());
  if (end == 2) return {};
  std::string text(1, code[2]);
  for (const char digit : code.substr(3, end - 3)) text += fmt::format("{}*{}+", is_decimal ? "a" : "44*", digit);
  return {{end, text}};
}

std::vector<Synonym> literal_synonyms() {
  return {
      {{"number.digit"}, any_of(kAllDigits.substr(0, 16), between("#x", " "))},
      {{"literal.number", "literal.number-end"}, number_as_arithmetic},
      {{"literal.number-end"}, number_in_a_block},
      {{"char.constant"}, any_of("nt", [](std::string_view name) { return name == "n" ? "ak" : "9k"; })},
      {{"literal.char"}, quoted_character(between("\"", "\"$S"))},
      {{"literal.char", "literal.block-nesting"}, quoted_character(as_codes)},
      // This comes last, since a target may refuse the string where it wrongly takes the character.
      {{"literal.char", "value.char-as-string"}, quoted_character(between("\"", "\""))},
      {{"literal.string"}, enclosed("\"", '"', between("{", "}"))},
      {{"literal.string"}, enclosed("\"", '"', as_list_of_characters)},
      {{"literal.string"}, enclosed("\"", '"', as_list_of_codes)},
      {{"literal.block", "literal.block-nesting"}, enclosed("{", '}', between("\"", "\""))},
      {{"literal.block", "literal.block-nesting"}, enclosed("{", '}', as_list_of_characters)},
      {{"literal.block", "literal.block-nesting"}, enclosed("{", '}', as_list_of_codes)},
      {{"literal.comment"}, enclosed(";", ';', as_nothing)},
      {{"blank.common"}, any_of(" \n\t", as_nothing)},
      {{"block.blank"}, plain("z", "\" \"")},
      {{"list.empty"}, plain("z", "\"\"")},
      {{"list.empty"}, plain("z", "[]")},
      {{"list.bookend", "list.make"}, enclosed("[", ']', between("z(", ")"))},
      {{"stacks.enter", "stacks.leave"}, enclosed("z(", ')', between("[", "]"))},
      {{"stacks.enter", "stacks.leave"}, enclosed("(", ')', between("$[", "]"))},
  };
}

std::vector<Synonym> operator_synonyms() {
  return {
      {{"print.item", "print.char", "print.list", "print.unescaped"}, plain("p", "P"), true},
      {{"print.pretty", "print.pretty-list"}, plain("P", "p"), true},
      {{"print.whole-number"}, any_of("pP", [](std::string_view /*print*/) { return "88*+kP"; }), true},
      {{"number.add"}, plain("+", "~-")},
      {{"number.subtract"}, plain("-", "~+")},
      {{"number.negate"}, plain("~", "01-*")},
      {{"stack.swap"}, plain("\\", "1D")},
      {{"stack.swap"}, plain("\\", R"("_a"S"_b"S_a_b)")},
      {{"stack.dup"}, plain(":", R"("_c"S_c_c)")},
      {{"stack.drop"}, plain("x", "Tzz?$S")},
      {{"stack.drop"}, plain("x", R"("_d"S)")},
      {{"list.open"}, plain("$[", "[\\$S")},
  };
}

}  // namespace

std::vector<Synonym> synonyms() {
  std::vector<Synonym> all = literal_synonyms();
  for (Synonym& each : operator_synonyms()) all.push_back(std::move(each));
  return all;
}

}  // namespace rescheck::res
