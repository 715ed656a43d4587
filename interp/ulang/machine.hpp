#pragma once

#include <array>
#include <optional>

#include "interp/core/reference_machine.hpp"
#include "interp/ulang/value.hpp"

namespace rescheck::ulang {

struct Machine;
using Builtin = BuiltinOf<Machine>;
using Builtins = std::vector<Builtin>;

struct Word {
  /// A built-in word, or a quote.
  std::variant<const Builtin*, List> meaning;
  /// A rule that any use of the word relies on, for how it came to be defined.
  std::string_view rule = {};
  /// Whether it is of a module that could be written with the prelude's words. It serves the record of rules only.
  bool may_need_prelude = false;
  /// How many words there were before it. It serves the record of rules only.
  std::size_t serial = 0;
};

/// A quote that is under way.
struct Call {
  List quote;
  /// The next element to run. Element 0 is the tag.
  std::size_t position = 1;
  /// What `call@` has set aside until it ends.
  Items aside = {};
  /// The word that it is the body of.
  std::optional<Symbol> word = std::nullopt;
  /// How many words there were when the word under way was defined. It serves the record of rules only.
  std::size_t words_known = std::numeric_limits<std::size_t>::max();
};

/// What the record of rules needs to remember, and nothing else reads.
struct History {
  /// Whether the program has imported it by name.
  bool has_prelude = false;
  /// How many values have been pushed since a word last ran or a call ended.
  std::size_t pushes_in_a_row = 0;
};

/// The whole state of a ulang program.
struct Machine : ReferenceMachine {
  explicit Machine(const Environment& world);

  Items stack;
  MeteredVector<Call> calls;
  MeteredMap<MeteredString, Word> words;
  /// The last symbol that ran, for messages. Its origin is the last that was in the program's text.
  std::optional<Symbol> running;
  History history;

  void push(Value value);
  void push_text(std::string_view text, Maker maker);
  void push_truth(bool truth);

  /// Records what an interpreter that shares nothing would copy.
  void record_deep_copy(const Value& value) const;

  /// Counts the work on so many bytes or elements as steps, so that a limit on steps bounds the time.
  void spend_for(std::size_t size) { steps.spend(size / 16); }

  /// Fails unless the stack holds so many items.
  void need(std::size_t count) const;

  /// The operands, deepest first, removed from the stack.
  template <std::size_t kCount>
  std::array<Value, kCount> take() {
    need(kCount);
    auto operands = [&]<std::size_t... kIndex>(std::index_sequence<kIndex...>) {
      return std::array{(stack.end() - kCount)[kIndex]...};
    }
    (std::make_index_sequence<kCount>());
    stack.erase(stack.end() - kCount, stack.end());
    return operands;
  }

  void start_call(Call call);

  /// Gives a name a meaning, unless it has one.
  void define(std::string_view name, Word word);

  /// Each fails unless the value is of that kind.
  [[nodiscard]] std::string_view text_of(const Value& value) const;
  [[nodiscard]] const Items& items_of(const Value& value) const;
  /// Without the tag.
  [[nodiscard]] std::span<const Value> items_of_tagged(const Value& value) const;
  [[nodiscard]] const List& quote_of(const Value& value) const;

  [[noreturn]] void fail_type(std::string_view wanted, const Value& found) const;

  /// Records the rules that decide how the symbol is spelt.
  void rely_on_spelling(const Symbol& symbol) const;

  /// Whether a condition holds.
  [[nodiscard]] bool is_true(const Value& value) const;
};

}  // namespace rescheck::ulang
