#pragma once

#include <cstdint>
#include <initializer_list>
#include <set>
#include <span>
#include <stdexcept>
#include <string>
#include <string_view>
#include <tuple>
#include <utility>
#include <vector>

#include "fuzz/generate/choices.hpp"

namespace rescheck::fuzz {

/// A fault in one rule of a grammar.
class GrammarError : public std::runtime_error {
 public:
  GrammarError(std::string rule, const std::string& message) : std::runtime_error(message), rule_(std::move(rule)) {}

  [[nodiscard]] const std::string& rule() const { return rule_; }

 private:
  std::string rule_;
};

/// A context-free grammar that writes random texts. Each rule has a name and some alternatives, and repeating an
/// alternative makes it likelier. Within an alternative, marks enclose a rule's name, a range of numbers such as
/// `3..9`, or a range of letters such as `A..F`. The name `lt` is the opening mark itself, and all else is literal.
class Productions {
 public:
  using NamedAlternatives = std::pair<std::string, std::vector<std::string>>;

  struct Marks {
    std::string_view open;
    std::string_view close;
  };

  /// What the texts of a rule are made of.
  struct Vocabulary {
    std::vector<std::string> literals;
    /// The members of each range of letters.
    std::vector<std::string> letter_ranges;
    /// The lowest and the highest member of each range of numbers.
    std::vector<std::pair<std::int64_t, std::int64_t>> number_ranges;
  };

  /// Throws `GrammarError` unless every name is defined, and every rule can end within a reasonable size.
  Productions(const std::vector<NamedAlternatives>& rules, Marks marks);
  /// For our own tables. Their marks are `⟨` and `⟩`, which none of their languages uses.
  Productions(std::initializer_list<std::pair<std::string_view, std::vector<std::string_view>>> rules);

  /// The text is written as an alternative is.
  [[nodiscard]] std::string expand(std::string_view text, Choices& choices) const;

  // For these, the rule must exist.
  [[nodiscard]] Vocabulary vocabulary_of(std::string_view rule) const;
  /// False also for a text that would take too long to parse.
  [[nodiscard]] bool can_write(std::string_view rule, std::string_view text) const;
  /// Texts that are no longer, the shortest first. In each, a phrase gives way to one of the same rule inside it, as
  /// `(1+2)` does to `2`, or stands in one of the plainest texts that have a place for it. Not all fit the grammar.
  [[nodiscard]] std::vector<std::string> simplifications(std::string_view rule, std::string_view text) const;

 private:
  struct Symbol {
    enum class Kind { literal, rule, numbers, letters };

    Kind kind;
    std::string text = {};
    /// The ends of a range. For a rule, `low` is its index.
    std::int64_t low = 0;
    std::int64_t high = 0;
  };
  using Sequence = std::vector<Symbol>;

  struct Rule {
    std::string name;
    std::vector<Sequence> alternatives = {};
    /// The fewest expansions in which it can end, and the alternatives that need no more.
    std::uint64_t cost = 0;
    std::vector<std::size_t> cheapest = {};
  };

  /// A rule, and the start and end of some text that it could write.
  using Phrase = std::tuple<std::size_t, std::size_t, std::size_t>;

  /// What stands before and after a phrase.
  using Context = std::pair<std::string, std::string>;

  class Expansion;
  class Recogniser;

  /// The number of rules, if there is no such one.
  [[nodiscard]] std::size_t index_of(std::string_view name) const;
  [[nodiscard]] Sequence parse(std::string_view text, const std::string& rule) const;
  [[nodiscard]] Symbol symbol_for(const std::string& reference, const std::string& rule) const;
  [[nodiscard]] std::uint64_t cost_of(const Sequence& alternative) const;
  void find_costs();
  void refuse_endless_rules() const;
  [[nodiscard]] std::set<Phrase> phrases_in(std::string_view rule, std::string_view text) const;
  [[nodiscard]] std::string plainest_text(std::span<const Symbol> symbols) const;
  /// For each rule.
  [[nodiscard]] std::vector<std::vector<Context>> shortest_contexts(std::size_t start) const;

  Marks marks_;
  std::vector<Rule> rules_;
};

}  // namespace rescheck::fuzz
