#include "interp/res/reference/value.hpp"

#include <algorithm>
#include <array>

namespace rescheck::res::reference {

std::u32string String::text(std::size_t from, std::size_t to) const {
  std::u32string codes;
  for (std::size_t index = from; index < std::min(to, size()); ++index) codes += (*this)[index].code;
  return codes;
}

bool is_string(const Value& value) {
  if (!value.is<List>()) return value.is<Char>();
  const Items& items = *value.as<List>();
  return std::all_of(items.begin(), items.end(), [](const Value& item) { return item.is<Char>(); });
}

String to_string(const Value& value) {
  return value.is<Char>() ? String{List(Items{value}), true} : String{value.as<List>(), false};
}

std::string_view describe_type(const Value& value) {
  constexpr std::array<std::string_view, 4> kNames = {"a bookend", "a number", "a character", "a list"};
  return kNames.at(value.index());
}

}  // namespace rescheck::res::reference
