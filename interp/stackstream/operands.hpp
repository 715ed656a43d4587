#pragma once

#include <initializer_list>
#include <tuple>

#include "interp/stackstream/machine.hpp"

namespace rescheck::stackstream {

/// In the order of a token's alternatives.
enum class Wanted { number, symbol, block, stream, anything };

template <class T>
inline constexpr Wanted kWanted = std::is_same_v<T, Number>   ? Wanted::number
                                  : std::is_same_v<T, Symbol> ? Wanted::symbol
                                  : std::is_same_v<T, Block>  ? Wanted::block
                                  : std::is_same_v<T, Stream> ? Wanted::stream
                                                              : Wanted::anything;

/// Fails unless the top of the stack holds operands of these types, named deepest first and checked top first.
void check_operands(const Machine& m, std::initializer_list<Wanted> wanted);

template <class T>
T operand_as(const Token& token) {
  if constexpr (std::is_same_v<T, Token>) {
    return token;
  } else {
    return std::get<T>(token.value);
  }
}

/// The operands, deepest first, removed from the stack.
template <class... Types>
std::tuple<Types...> take(Machine& m) {
  check_operands(m, {kWanted<Types>...});
  auto next = m.stack.end() - sizeof...(Types);
  std::tuple<Types...> operands{operand_as<Types>(*next++)...};
  m.stack.resize(m.stack.size() - sizeof...(Types));
  return operands;
}

}  // namespace rescheck::stackstream
