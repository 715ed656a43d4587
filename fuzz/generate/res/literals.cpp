#include <algorithm>

#include "fuzz/generate/res/writer.hpp"

namespace rescheck::res::generator {
namespace {

constexpr std::string_view kDigits = "0123456789abcdefghijklmnopqrstuvwxyz";

std::string digits_of(std::size_t number, std::size_t base) {
  return (number >= base ? digits_of(number / base, base) : "") + kDigits[number % base];
}

/// Where doubles and their printing have their edges.
std::string edge_number(fuzz::Choices& choices) {
  if (choices.chance(35)) {
    const auto bits = choices.pick<std::size_t>({7, 8, 15, 16, 24, 31, 32, 48, 49, 50, 52, 53, 54, 62, 63});
    return "#x" + digits_of((std::size_t{1} << bits) + choices.below(5) - 2, 16) + " ";
  }
  if (choices.chance(30)) {
    const std::string power =
        join({"#d", std::to_string(choices.between(1, 19)),
              std::string(choices.pick<std::size_t>({3, 4, 5, 6, 7, 14, 15, 19, 20, 21, 22}), '0')});
    return choices.chance(50) ? power + " " : "1" + power + "/";
  }
  return choices.pick({"0~", "0~", "10/", "10/", "00/", "00/", "12/", "13/", "32/", "52/", "1a/", "74/",
                       "#zzzzzzzzzzzzzzz:*:*:*", "#d18446744073709551616 ", "#d123456789012345678901234567 "});
}

std::string some_number(Writer& w) {
  std::string text;
  if (w.has_edge_numbers && w.choices.chance(40)) {
    text = edge_number(w.choices);
  } else if (w.choices.chance(6)) {
    text = whole_number(fuzz::boundary_integer(w.choices) % (std::uint64_t{1} << 31));
  } else if (w.choices.chance(65)) {
    text = w.choices.pick(kDigits.substr(0, w.choices.chance(50) ? 4 : 16));
  } else {
    const auto [letter, base] =
        w.choices.pick<std::pair<char, std::size_t>>({{'d', 10}, {'d', 10}, {'x', 16}, {'b', 2}, {'o', 8}, {'z', 36}});
    const std::size_t number = w.choices.below(w.choices.pick<std::size_t>({40, 300, 5000, 100'000}));
    text = join({w.spell(std::string{'#', letter}), w.choices.chance(5) ? "0" : "", digits_of(number, base), " "});
  }
  return w.choices.chance(15) ? text + "~" : text;
}

/// Never a brace or a double quote, which would end the literal or the block around it.
std::string some_character(Writer& w) {
  if (w.has_unicode && w.choices.chance(40)) {
    if (w.allows("char.astral") && w.choices.chance(30)) return w.choices.pick({"😀", "\U00010000", "\U0010FFFF"});
    return w.choices.pick({"é", "ÿ", "λ", "中", "\u0080", "\u07FF", "\u0800", "\uD7FF", "\uE000", "\uFFFD", "\u0301"});
  }
  if (w.choices.chance(75)) return {w.choices.pick(std::string_view("aabbcAZz019"))};
  return {w.choices.pick(std::string_view(" \n\t'\\;#$&[]()!~%+"))};
}

void write_text(Writer& w, std::size_t size) {
  const std::string text = some_text(w, size);
  const Shape shape = {Kind::list, Kind::character, size};
  if (w.choices.chance(70)) return w.emit(w.spell("\"") + text + "\"", 0, {shape});
  w.emit(join({"{", text, w.choices.pick({"}", "}", "{}}", "{\"{}}}"})}), 0, {shape});
}

void write_item(Writer& w, Kind kind, bool is_one_of_many) {
  const bool can_nest = w.scope.nesting < 3 && w.choices.chance(is_one_of_many ? 30 : 100);
  if (kind == Kind::any) kind = w.choices.pick({Kind::number, Kind::character, can_nest ? Kind::list : Kind::number});
  write_literal(w, {kind});
}

void write_list(Writer& w, const Shape& wanted) {
  const bool is_long = w.has_long_lists && w.choices.chance(40);
  const std::size_t size = std::max(wanted.min_size, is_long ? w.choices.between(7, 20) : w.choices.below(5));
  if (size == 0 && w.choices.chance(70)) return w.emit("z", 0, {wanted});
  const Kind items =
      wanted.items != Kind::any ? wanted.items : w.choices.pick({Kind::any, Kind::number, Kind::character});
  if (items == Kind::character) {
    write_text(w, size);
  } else {
    const std::string inside = w.nested([&] {
      for (std::size_t count = 0; count < size; ++count) write_item(w, items, is_long);
    });
    w.emit(join({w.spell("["), inside, w.spell("]")}), 0, {{Kind::list, items, size}});
  }
  for (std::size_t times = is_long && w.scope.repeats < 10 && w.scope.nesting < 2 ? w.choices.below(6) : 0; times > 0;
       --times) {
    w.emit(":$+");
    w.from_top(0).min_size *= 2;
  }
}

}  // namespace

// Programs redefine the digits from `d` on.
std::string whole_number(std::size_t number) {
  return number < 13 ? digits_of(number, 16) : "#d" + std::to_string(number) + " ";
}

std::string boundary_value(fuzz::Choices& choices) {
  const std::size_t way = choices.below(10);
  if (way == 0) return choices.pick({"z", "[", "[z]", "'a", "\"a\"", "[1[2[3[4]]]]"});
  if (way == 1)
    return whole_number(choices.pick<std::size_t>({0, 0xD7FF, 0xE000, 0x10FFFF})) + (choices.chance(50) ? "k" : "");
  const std::string number = way < 4 ? edge_number(choices) : whole_number(fuzz::boundary_integer(choices));
  return choices.chance(25) ? number + "~" : number;
}

std::string some_text(Writer& w, std::size_t length) {
  std::string text;
  while (length-- > 0) text += some_character(w);
  return text;
}

std::string path_of(Writer& w, const std::string& name) {
  if (name == "\"") return "'\"";
  return name.size() == 1 && w.choices.chance(40) ? "'" + name : "\"" + name + "\"";
}

void write_literal(Writer& w, const Shape& wanted) {
  if (wanted.kind == Kind::any && w.choices.chance(5)) return w.emit("[", 0, {kAny});
  switch (wanted.kind != Kind::any ? wanted.kind : w.choices.pick({Kind::number, Kind::character, Kind::list})) {
    case Kind::number:
      return w.emit(some_number(w), 0, {kNumber});
    case Kind::character:
      if (w.choices.chance(15)) return w.emit(w.choices.pick({"n", "t", "'\""}), 0, {kCharacter});
      return w.emit(w.spell("'") + some_character(w), 0, {kCharacter});
    default:
      return write_list(w, {Kind::list, wanted.items, wanted.min_size});
  }
}

}  // namespace rescheck::res::generator
