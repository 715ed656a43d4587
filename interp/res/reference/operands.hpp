#pragma once

#include <initializer_list>
#include <tuple>
#include <type_traits>

#include "interp/res/reference/machine.hpp"

namespace rescheck::res::reference {

enum class Wanted { anything, number, character, list, string };

template <class T>
inline constexpr Wanted kWanted = Wanted::anything;
template <>
inline constexpr Wanted kWanted<Number> = Wanted::number;
template <>
inline constexpr Wanted kWanted<Char> = Wanted::character;
template <>
inline constexpr Wanted kWanted<List> = Wanted::list;
template <>
inline constexpr Wanted kWanted<String> = Wanted::string;

/// Fails unless the top of the stack holds operands of these types, named deepest first.
void check_operands(Machine& m, std::initializer_list<Wanted> wanted);

template <class T>
T operand_as(const Machine& m, const Value& value) {
  if constexpr (std::is_same_v<T, Value>) {
    return value;
  } else if constexpr (std::is_same_v<T, String>) {
    m.rely_if(value.is<Char>(), "value.char-as-string");
    m.rely_if(value.is<List>() && value.as<List>()->empty(), "block.blank");
    return to_string(value);
  } else {
    return value.as<T>();
  }
}

/// The operands, deepest first, left on the stack. An operator that can still fail drops them only once it cannot, so
/// that an error leaves the stack as it was.
template <class... Types>
std::tuple<Types...> peek(Machine& m) {
  check_operands(m, {kWanted<Types>...});
  const auto operands = m.stack().end() - sizeof...(Types);
  return [&]<std::size_t... kIndex>(std::index_sequence<kIndex...>) {
    return std::tuple(operand_as<Types>(m, operands[kIndex])...);
  }
  (std::index_sequence_for<Types...>());
}

/// The operands, deepest first, removed from the stack.
template <class... Types>
std::tuple<Types...> take(Machine& m) {
  auto operands = peek<Types...>(m);
  m.drop(sizeof...(Types));
  return operands;
}

/// Checks the count of `B`, `D` or `$G`, where the stack must hold that many items and `others` more.
std::size_t check_count(Machine& m, Number count, std::size_t others);

/// Records that an operator would have gone on into an outer stack, had it been able to see one.
void rely_on_isolation(const Machine& m);

}  // namespace rescheck::res::reference
