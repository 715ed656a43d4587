#pragma once

#include <span>

#include "interp/res/fast/compiler/opcodes.hpp"
#include "interp/res/fast/compiler/state.hpp"
#include "interp/res/fast/data/names.hpp"
#include "interp/res/fast/stepper/builtins.hpp"

namespace rescheck::res::fast {

/// How the code for a stub starts. The first two are for stubs that lie apart, made by `Code::stub`. The others are for
/// a stub that ends a segment.
enum class Resume : std::uint8_t {
  /// At a version, which may exist already.
  at_version,
  /// The same, but after the `?` that is next, whose condition is now a constant.
  after_choice,
  /// Straight on from the state, with no version.
  in_line,
  /// The same, at a name that the stepper has now run once.
  after_stepper,
};

/// A `State` as it was, in the memory of its `Code`. It serves both to deoptimise and to compile a stub or a side exit.
struct Snapshot {
  std::span<Item> stack;
  std::span<const Block> blocks;
  const Version* since;
  std::uint32_t unshared_segments;
  /// For a call, the blocks that wait for it to return. `blocks` is for when the call itself fails, and these are for
  /// when something fails within the callee.
  std::span<const Block> callers = {};

  [[nodiscard]] State state() const {
    return {{stack.begin(), stack.end()}, {blocks.begin(), blocks.end()}, since, unshared_segments};
  }
};

/// opcodes.hpp says which fields each opcode uses. An operand is a plain pointer, so that a register, a constant and a
/// variable all cost the same, and no opcode needs a form for each.
struct Instruction {
  /// The most items of a `pack` or an `unpack`. `consumed` has a bit for each.
  static constexpr std::size_t kMaxPacked = 8;

  Op op;
  /// A bit for each of `a`, `b` and `c`, or of `items`, whose reference the instruction takes over.
  std::uint8_t consumed = 0;
  /// The number of `items`, or of the results of `unpack`.
  std::uint8_t count = 0;
  /// Of `builtin` and `print`: which one to run.
  Builtin builtin = {};
  /// Of the part that `make_part` makes, or of the operand that is the end of a path.
  Form form = Form::value;
  /// Of a stub.
  Resume resume = {};
  /// Of a guard or a stub: how many guards have failed on the way here, for the same name.
  std::uint8_t misses = 0;
  /// The address of the executor's code for the opcode. This is direct threading, which saves a lookup at each
  /// dispatch.
  const void* handler = nullptr;
  /// In a stub, the place of the last result of arithmetic, if the branch that leads there keeps it.
  Value* a = nullptr;
  Value* b = nullptr;
  Value* to = nullptr;
  /// A second result, which lies above the first.
  Value* to_top = nullptr;
  /// Where a jump, a true condition or a return from a call leads.
  Instruction* next = nullptr;
  /// Where a false condition, a call or a side exit leads. In a stub, the instruction that leads there.
  Instruction* other = nullptr;
  /// Where `return_item` leads from a call.
  Instruction* next_with_item = nullptr;
  Value* c = nullptr;
  /// The operands of `pack`.
  Value** items = nullptr;
  /// Of a lookup: the slot of the namespace that it starts in.
  Slot* start = nullptr;
  /// The state to go on from if the instruction fails. It can lie several names back, provided that nothing since then
  /// has had an effect. That is how a fused instruction fails: the stepper redoes all the names that it stood for.
  Snapshot* before = nullptr;

  [[nodiscard]] bool consumes(std::size_t operand) const { return (consumed >> operand & 1) != 0; }
  void set_consumes(std::size_t operand) { consumed = static_cast<std::uint8_t>(consumed | 1U << operand); }
};

}  // namespace rescheck::res::fast
