#pragma once

#include <optional>
#include <string_view>

#include "interp/core/reference_machine.hpp"
#include "interp/res/reference/entry.hpp"
#include "interp/res/reference/record/history.hpp"
#include "interp/res/reference/value.hpp"

namespace rescheck::res::reference {

/// A piece of code that is under way.
struct Block {
  /// What started a block changes nothing in how it runs, only which rules a run relies on.
  enum class Kind { program, exec, labelled, operator_call, delayed, phase };

  String code;
  Kind kind;
  /// Empty when there is none.
  String label = {};
  /// The next character to read.
  std::size_t position = 0;
  /// The extent of the last name that was read as code.
  std::size_t name_start = 0;
  std::size_t name_end = 0;
  /// The readmode that this block is the reader of.
  std::optional<Readmode> readmode = std::nullopt;
  BlockHistory history = {};

  [[nodiscard]] bool at_end() const { return position == code.size(); }
  [[nodiscard]] std::u32string name() const { return code.text(name_start, name_end); }
};

/// The whole state of a Res program.
struct Machine : ReferenceMachine {
  explicit Machine(const Environment& world);

  /// The stack-stack, which is never empty.
  MeteredVector<Items> stacks;
  MeteredVector<Block> blocks;
  Namespace root;
  MachineHistory history;
  /// Where the last step stopped reading, for the trace. Its block may be gone by then.
  std::size_t read_until = 0;
  /// The code of the block that the last step replaced by a tail call. Only a traced run keeps it.
  std::optional<String> replaced;

  Items& stack() { return stacks.back(); }
  Block& block() { return blocks.back(); }
  [[nodiscard]] StackShape shape() const { return {stacks.size(), stacks.back().size()}; }

  void push(Value value);
  void drop(std::size_t count) { stack().resize(stack().size() - count); }

  /// Consumes the next character of the running block, which must have one. This is what a step is.
  Char read_char();

  /// Puts a block on the block stack, with `above` blocks over it.
  void start_block(Block started, std::size_t above = 0);
  void end_blocks_from(std::size_t index);
};

}  // namespace rescheck::res::reference
