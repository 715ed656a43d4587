#pragma once

#include <optional>
#include <set>
#include <string>
#include <vector>

#include "fuzz/generate/dialect.hpp"
#include "fuzz/generate/productions.hpp"
#include "harness/suite/fields.hpp"

namespace rescheck::fuzz {

/// The `tokens` or the `grammar` of a language.yaml. Programs are made of nothing else, so that whatever its author
/// left out, such as a shell escape, stays out.
class Syntax {
 public:
  /// Reads a language folder's syntax once, and makes its dialect known to `dialect_of`. Throws `UserError`.
  static const Syntax& of(const Language& language);

  /// Throws `UserError`.
  explicit Syntax(const Fields& definition);
  Syntax(const Syntax&) = delete;
  Syntax& operator=(const Syntax&) = delete;

  /// Its generator throws `UserError` if there are neither tokens nor a grammar.
  [[nodiscard]] const Dialect& dialect() const { return dialect_; }

  [[nodiscard]] bool can_generate() const { return grammar_ || !tokens_.empty(); }
  /// Throws `UserError` unless it can.
  void require_generator() const;
  /// Whether any two programs, one after the other, make a third.
  [[nodiscard]] bool is_token_list() const { return !grammar_; }

  /// A sequence of so many tokens, for a list of tokens.
  [[nodiscard]] std::string some_tokens(std::size_t count, Choices& choices) const;

  /// The code between a pair of brackets, if the tokens have any.
  [[nodiscard]] std::string bracketed(const std::string& code, Choices& choices) const;

  /// The tokens in a program, with all numbers as one, the letters of a range as one, and no white space.
  [[nodiscard]] std::set<std::string> kinds_of_token(std::string_view code) const;

 private:
  void read_tokens(const Fields& definition);
  void read_grammar(const Fields& definition);
  [[nodiscard]] Program generate(Choices& choices) const;
  [[nodiscard]] Tokens tokenize(std::string_view code) const;

  /// As listed, or for a grammar, the words and characters of its literals.
  Tokens tokens_;
  std::optional<Productions> grammar_;
  bool has_input_rule_ = false;
  std::vector<std::string> letter_ranges_;
  /// The smallest numbers that it can write.
  Tokens numbers_;
  Dialect dialect_ = {};
};

}  // namespace rescheck::fuzz
