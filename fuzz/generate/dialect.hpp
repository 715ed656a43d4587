#pragma once

#include <functional>
#include <initializer_list>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "fuzz/generate/choices.hpp"
#include "interp/core/language.hpp"

namespace rescheck::fuzz {

/// Whether a program may rely on a rule. It is a hint, since the reference has the last word.
using RuleFilter = std::function<bool(std::string_view rule)>;

inline bool any_rule(std::string_view /*rule*/) { return true; }

/// Two programs that must end alike, with the same output and stack, unless the first meets a limit.
struct Law {
  std::string_view name;
  Program left;
  Program right;
  std::uint64_t max_depth = Limits().depth;
};

using Tokens = std::vector<std::string>;

/// All that the fuzzer knows about a language beyond its `Language`: how to write programs and take them apart.
struct Dialect {
  /// Most programs should finish, soon, and show what they computed.
  std::function<Program(Choices& choices, const RuleFilter& allows)> generate;
  /// Optional: mostly smaller programs, for our own fuzz targets, which start no process for each.
  Program (*generate_briefly)(Choices& choices) = nullptr;
  /// Nothing when the choices led to a program that the law does not cover.
  std::optional<Law> (*state_law)(Choices& choices);

  /// The smallest parts worth removing or replacing. Joined, they give the code back.
  std::function<Tokens(std::string_view code)> tokenize;
  /// What keeps two tokens apart.
  std::string_view gap = {};
  /// Tokens that open and close a group. They are compared without surrounding spaces.
  std::vector<std::pair<std::string_view, std::string_view>> brackets;
  /// The plainest pieces of code, which the reducer tries in place of longer ones.
  std::vector<std::string_view> atoms;
  /// Optional: shorter programs that only knowledge of the language would think of.
  std::function<std::vector<std::string>(std::string_view code)> rewrite = {};

  /// Code that pushes a value at which interpreters tend to change their ways.
  std::string (*boundary_value)(Choices& choices);
  /// Code that turns the top item into one of its neighbours.
  std::vector<std::string_view> nudges;
  /// Code to put before and after a program, so that it runs in a call, in a loop or above other items.
  std::vector<std::pair<std::string_view, std::string_view>> contexts = {};

  /// The kinds of error that more text at the end of a program may cure.
  std::vector<std::string_view> errors_of_unfinished_text = {};

  /// What stands between programs that run one after the other as one. With none, each takes a process of its own.
  std::optional<std::string_view> separator = std::nullopt;
  /// A program that relies on one of these may break those after it.
  std::vector<std::string_view> disruptive_rules = {};

  /// For a language folder, which has no entries: all of its tokens. It has no laws, boundary values or nudges either,
  /// so its programs are never mutated.
  Tokens alphabet = {};
  /// For a language folder: whether its tokens or grammar can write a program. If so, the reducer keeps to them.
  std::function<bool(const Program&)> fits_grammar = {};
};

const Dialect& dialect_of(const Language& language);

/// Gives a language folder its dialect, which must last. No other thread may be looking one up.
void add_dialect(const Language& language, const Dialect& dialect);

/// A power of two or ten that is the size of some type or buffer, or a whole number next to one.
std::uint64_t boundary_integer(Choices& choices);
/// The same in decimal, at times with a minus sign.
std::string signed_boundary_integer(Choices& choices);

/// Tokenizers. `split_words` keeps each word with the whitespace after it.
Tokens split_characters(std::string_view code);
Tokens split_words(std::string_view code);

/// Generators call this with a braced list wherever several parts make choices. Such a list is evaluated in order,
/// while the operands of `+` are not, and a seed must mean the same program whichever compiler built us.
std::string join(std::initializer_list<std::string_view> parts);
std::string join(const Tokens& tokens);

/// The index of the token that closes each group's opening token, and for any other token its own index.
std::vector<std::size_t> group_ends(const Dialect& dialect, const Tokens& tokens);

}  // namespace rescheck::fuzz
