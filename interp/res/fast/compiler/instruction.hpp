#pragma once

#include <span>

#include "interp/res/fast/compiler/state.hpp"
#include "interp/res/fast/stepper/builtins.hpp"

namespace rescheck::res::fast {

// Every instruction, as X(name, whether it can fail). Each is the function of that name in the executor.
// clang-format off
#define RESCHECK_DATA_OPS(X)                                                                                       \
  X(move, false) X(move_two, false) X(copy, false) X(release, false) X(store, false) X(store_number, true)         \
  X(push, true) X(push_two, true) X(push_copy, true) X(pop, true) X(pop_two, true)                                 \
  X(add, true) X(subtract, true) X(multiply, true) X(divide, true) X(modulo, true) X(modulo_whole, true)           \
  X(order, true)                                                                                                   \
  X(equal, true) X(equal_numbers, true) X(at_most, true) X(type, true) X(to_character, true) X(to_code, true)      \
  X(box, true) X(pair, true) X(append, true) X(prepend, true) X(join, true) X(slice, true) X(slice_first, true)    \
  X(slice_last, true) X(splat, true) X(refuse_bookend, true) X(builtin, true) X(check_epoch, true)
#define RESCHECK_CONTROL_OPS(X)                                                                                    \
  X(if_nonzero, true) X(if_subtract, true) X(if_equal, true) X(if_equal_numbers, true) X(if_at_most, true)         \
  X(jump, true) X(call, true) X(call_unknown, true) X(end_block, false) X(end_outermost, false)                    \
  X(give_way, true) X(give_way_once, true) X(compile, true)
// clang-format on

enum class Op : std::uint8_t {
#define RESCHECK_ENUMERATOR(name, can_fail) name,
  RESCHECK_DATA_OPS(RESCHECK_ENUMERATOR) RESCHECK_CONTROL_OPS(RESCHECK_ENUMERATOR)
#undef RESCHECK_ENUMERATOR
};

constexpr bool can_fail(Op op) {
#define RESCHECK_FLAG(name, flag) flag,
  constexpr std::array kFlags = {RESCHECK_DATA_OPS(RESCHECK_FLAG) RESCHECK_CONTROL_OPS(RESCHECK_FLAG)};
#undef RESCHECK_FLAG
  return kFlags.at(static_cast<std::size_t>(op));
}

/// Where the code for a `compile` instruction starts.
enum class Resume : std::uint8_t {
  /// At a version, which may exist already.
  here,
  /// At a version too, but after the `?` that is next, whose condition is now known.
  after_choice,
  /// Right here, where a name could not be compiled before it had run once.
  retry,
};

/// A `State` as it was, in the memory of its `Code`.
struct Snapshot {
  std::span<Item> stack;
  std::span<const Block> blocks;
  const Version* since;
  /// For a call, the blocks that wait for it to return.
  std::span<const Block> callers = {};

  [[nodiscard]] State state() const { return {{stack.begin(), stack.end()}, {blocks.begin(), blocks.end()}, since}; }
};

/// An instruction that fails has changed nothing, and `before` hands its work to the stepper.
struct Instruction {
  Op op;
  /// Whether the reference at `a` or `b` is the instruction's to keep or release.
  bool is_given_a = false;
  bool is_given_b = false;
  Builtin builtin = {};
  Resume resume = {};
  Value* a = nullptr;
  Value* b = nullptr;
  Value* to = nullptr;
  /// For a second result, which lies above the first.
  Value* to_top = nullptr;
  /// Where a jump, a true condition or a return from a call leads.
  Instruction* next = nullptr;
  /// Where a false condition or a call leads. For `compile`, the instruction that leads here.
  Instruction* other = nullptr;
  Snapshot* before = nullptr;
};

}  // namespace rescheck::res::fast
