#include "interp/res/literals.hpp"

#include <algorithm>
#include <array>
#include <charconv>

#include "interp/core/text.hpp"
#include "interp/core/utf8.hpp"

namespace rescheck::res {
namespace {

constexpr std::string_view kPrintedBookend = "(BOOKEND)";

/// An item of a final stack.
struct PrintedItem {
  enum class Kind { number_or_bookend, character, list };

  Kind kind;
  /// A character's is without its quotes.
  std::string text = {};
  std::vector<PrintedItem> items = {};
};

/// Takes an item off the front of `rest`.
PrintedItem read_printed(std::string_view& rest) {
  const auto take = [&](std::size_t size) {
    std::string taken(rest.substr(0, size));
    rest.remove_prefix(size);
    return taken;
  };
  if (rest.front() == '\'') {
    const std::size_t length = decode_first(rest.substr(1)).length;
    return {PrintedItem::Kind::character, take(length + 2).substr(1, length)};
  }
  if (rest.front() != '[') return {PrintedItem::Kind::number_or_bookend, take(rest.find_first_of(" ]"))};
  PrintedItem list = {PrintedItem::Kind::list};
  for (take(1); rest.front() != ']'; take(rest.front() == ' ' ? 1 : 0)) list.items.push_back(read_printed(rest));
  take(1);
  return list;
}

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
  if (text == kPrintedBookend) return "[";
  if (text == "Infinity") return "10/";
  if (text == "NaN") return "00/";
  std::size_t whole = 0;
  const char* end = text.data() + text.size();
  if (std::from_chars(text.data(), end, whole).ptr != end) return "12/";
  constexpr std::string_view kDigits = "0123456789abc";
  return whole < kDigits.size() ? std::string(1, kDigits[whole]) : "#d" + std::to_string(whole) + " ";
}

std::string spell_items(const PrintedItem& list, const Spelling& spelling);

std::string spell_list(const PrintedItem& list, const Spelling& spelling) {
  const auto is_character = [](const PrintedItem& item) { return item.kind == PrintedItem::Kind::character; };
  if (spelling.string_start.empty() || !std::all_of(list.items.begin(), list.items.end(), is_character))
    return std::string(spelling.list_start).append(spell_items(list, spelling)) += spelling.list_end;
  std::string code(spelling.string_start);
  for (const PrintedItem& character : list.items) code += character.text;
  return code += spelling.string_end;
}

std::string spell_items(const PrintedItem& list, const Spelling& spelling) {
  std::string code;
  for (const PrintedItem& item : list.items) {
    if (item.kind == PrintedItem::Kind::list) {
      code += spell_list(item, spelling);
    } else if (item.kind == PrintedItem::Kind::number_or_bookend) {
      code += spell_number(item.text);
    } else if (spelling.has_character_codes) {
      code += spell_number(std::to_string(decode_first(item.text).code)) + "k";
    } else {
      code += "'" + item.text;
    }
  }
  return code;
}

/// Needs no rule about how a list or a bookend prints.
std::string take_apart_and_print(const PrintedItem& list) {
  std::string code;
  for (auto item = list.items.rbegin(); item != list.items.rend(); ++item) {
    if (item->kind == PrintedItem::Kind::list) {
      code += "$S" + take_apart_and_print(*item);
    } else {
      code += item->text == kPrintedBookend ? "Tp" : "p";
    }
  }
  return code;
}

}  // namespace

std::vector<std::string> ways_to_push(std::string_view stack) {
  const PrintedItem items = read_printed(stack);
  std::vector<std::string> ways;
  for (const Spelling& spelling : kSpellings) {
    if (std::string code = spell_items(items, spelling); !is_listed(ways, code)) ways.push_back(std::move(code));
  }
  return ways;
}

std::vector<std::string> ways_to_print(std::string_view code, std::string_view stack) {
  const PrintedItem items = read_printed(stack);
  std::vector<std::string> ways;
  // An item that was pushed first and is printed last shows whether the program left too many.
  for (const bool marks_bottom : {true, false}) {
    for (const std::string& prints : {std::string(items.items.size(), 'p'), take_apart_and_print(items)}) {
      std::string way = marks_bottom ? "7" + std::string(code) + prints + "p" : std::string(code) + prints;
      if (!is_listed(ways, way)) ways.push_back(std::move(way));
    }
  }
  return ways;
}

}  // namespace rescheck::res
