#pragma once

#include <optional>
#include <set>

#include "interp/core/reference_machine.hpp"
#include "interp/stackstream/token.hpp"

namespace rescheck::stackstream {

struct Machine;
using Builtin = BuiltinOf<Machine>;
using Builtins = std::vector<Builtin>;

/// What `def` made.
struct Definition {
  Block body;
  /// How many definitions came before it. It serves the record of rules only.
  std::size_t serial = 0;
};

/// A part of the code stack: the rest of a block, or the end of a dive.
struct Frame {
  Block block;
  std::size_t position = 0;
  /// The last place in the program's text on the way here.
  Origin origin = kNoOrigin;
  /// The method whose body it is, or that it has taken the place of.
  std::optional<Name> method = std::nullopt;
  /// The offset of the dive that ends with this block.
  std::optional<Number> dive = std::nullopt;

  [[nodiscard]] bool at_end() const { return position == block->size(); }
};

/// The whole state of a StackStream program.
struct Machine : ReferenceMachine {
  explicit Machine(const Environment& world);

  /// The visible part of the data stack, bottom first.
  Tokens stack;
  /// What dives have hidden, the real top first, so that its end meets the end of `stack`.
  Tokens hidden;
  MeteredVector<Frame> frames;
  MeteredMap<MeteredString, std::variant<const Builtin*, Definition>> methods;
  bool has_input_ended = false;

  /// What is running, for messages.
  Token running;
  // These three serve the record of rules only.
  std::set<std::string> names_read;
  std::size_t definitions = 0;
  bool has_replaced_builtin = false;

  template <class T>
  void push(T value) {
    stack.push_back({std::move(value)});
  }

  /// Puts a block on the code stack.
  void run_block(Block block, std::optional<Name> method = std::nullopt, std::optional<Number> dive = std::nullopt);

  /// Hides so many more items, or with a negative count uncovers some. False, changing nothing, if they are not there.
  [[nodiscard]] bool shift_boundary(std::int64_t count);
};

}  // namespace rescheck::stackstream
