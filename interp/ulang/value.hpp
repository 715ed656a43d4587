#pragma once

#include <cctype>
#include <string>
#include <string_view>
#include <variant>

#include "interp/core/outcome.hpp"
#include "interp/core/shared.hpp"

namespace rescheck::ulang {

inline constexpr std::string_view kQuoteTag = "quot:";
inline constexpr std::string_view kListTag = "List";

/// What made a symbol. Another interpreter may give each kind a type or a spelling of its own.
enum class Maker { word_in_text, string_in_text, test, arithmetic, division, codes, input };

/// A piece of UTF-8 text. Numbers and truth values are symbols too.
struct Symbol {
  explicit Symbol(std::string_view spelling, Origin place = kNoOrigin)
      : shared(MeteredString(spelling)), origin(place) {}

  [[nodiscard]] std::string_view text() const { return *shared; }

  Shared<MeteredString> shared;
  Origin origin;
  /// It serves the record of rules only.
  Maker maker = Maker::word_in_text;
};

inline std::string lower_case(std::string_view text) {
  std::string lower(text);
  for (char& byte : lower) byte = static_cast<char>(std::tolower(static_cast<unsigned char>(byte)));
  return lower;
}

struct Value;
using Items = MeteredVector<Value>;
using List = Shared<Items>;

struct Value : std::variant<Symbol, List> {
  using variant::variant;

  /// Each is null when the value is the other.
  [[nodiscard]] const Symbol* symbol() const { return std::get_if<Symbol>(this); }
  [[nodiscard]] const List* list() const { return std::get_if<List>(this); }

  [[nodiscard]] bool is(std::string_view text) const { return symbol() != nullptr && symbol()->text() == text; }
  /// Whether it is a list whose element 0 is this symbol.
  [[nodiscard]] bool has_tag(std::string_view tag) const {
    return list() != nullptr && !(*list())->empty() && (*list())->front().is(tag);
  }
};

}  // namespace rescheck::ulang
