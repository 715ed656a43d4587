#pragma once

#include <cmath>
#include <string>
#include <string_view>
#include <variant>

#include "interp/core/memory_meter.hpp"
#include "interp/core/outcome.hpp"
#include "interp/core/shared.hpp"

namespace rescheck::res::reference {

struct Bookend {};

using Number = double;

struct Char {
  char32_t code;
  /// Carried along so that an error in a block can point into the program's text. No operator can see it.
  Origin origin = kNoOrigin;
};

struct Value;
using Items = MeteredVector<Value>;
using List = Shared<Items>;

/// A data item. The alternatives are in the order of their type codes.
struct Value : std::variant<Bookend, Number, Char, List> {
  using variant::variant;

  template <class T>
  [[nodiscard]] bool is() const {
    return std::holds_alternative<T>(*this);
  }

  template <class T>
  [[nodiscard]] const T& as() const {
    return std::get<T>(*this);
  }
};

/// A list that is known to hold characters only: code, a label or a path.
struct String {
  List list = List(Items());
  /// Whether the program gave it as a lone character.
  bool was_char = false;

  [[nodiscard]] std::size_t size() const { return list->size(); }
  [[nodiscard]] bool empty() const { return list->empty(); }
  const Char& operator[](std::size_t index) const { return (*list)[index].as<Char>(); }
  [[nodiscard]] std::u32string text(std::size_t from = 0, std::size_t to = std::u32string::npos) const;
};

bool is_string(const Value& value);

/// The value must be a string.
String to_string(const Value& value);

/// "a number", "a list" and so on, for messages.
std::string_view describe_type(const Value& value);

inline bool is_whole(Number number) { return std::isfinite(number) && number == std::trunc(number); }
inline bool is_negative_zero(Number number) { return number == 0 && std::signbit(number); }

/// Whether every Res has this number, whatever it uses for numbers.
inline bool is_portable(Number number) {
  return is_whole(number) && std::abs(number) < 0x1p31 && !is_negative_zero(number);
}

}  // namespace rescheck::res::reference
