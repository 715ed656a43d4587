#pragma once

#include <string_view>
#include <vector>

#include "fuzz/generate/dialect.hpp"
#include "fuzz/generate/productions.hpp"

namespace rescheck::fuzz {

/// A generator for a language, written as a table. In its texts, `⟨name⟩` stands for one of that name's alternatives,
/// and `⟨3..9⟩` for a number.
struct Grammar {
  struct LawPattern {
    std::string_view name;
    /// Each is expanded once, and then takes the place of `⟨1⟩`, `⟨2⟩` and so on in both programs.
    std::vector<std::string_view> parts;
    std::string_view left;
    std::string_view right;
  };

  const Language& language;
  /// Four rules are needed: `piece` for some code, `mistake` for code that is likely to fail, `endless` for a loop, and
  /// `input`.
  Productions alternatives;
  std::vector<LawPattern> laws;
  /// The files beside each program: a path and a text.
  std::vector<std::pair<std::string_view, std::string_view>> files = {};
  /// Makes one program of some pieces. `style` is any number, and stays the same while a program grows.
  std::string (*assemble)(const Tokens& pieces, std::size_t style) = nullptr;

  /// Adds piece after piece, and keeps those with which the reference still finishes within the allowed rules. So a
  /// piece may be a wild guess at what the stack holds. Some programs get a mistake or an endless loop at the end.
  [[nodiscard]] Program generate(Choices& choices, const RuleFilter& allows) const;

  [[nodiscard]] Law state_law(Choices& choices) const;
};

/// A `Dialect`'s first two functions, given a function that has the grammar.
template <const Grammar& (*kGrammar)()>
Program generate_by(Choices& choices, const RuleFilter& allows) {
  return kGrammar().generate(choices, allows);
}

template <const Grammar& (*kGrammar)()>
std::optional<Law> state_law_by(Choices& choices) {
  return kGrammar().state_law(choices);
}

}  // namespace rescheck::fuzz
