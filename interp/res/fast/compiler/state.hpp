#pragma once

// The compiler's picture of the machine. Compiled code keeps the top of the stack and the innermost blocks to itself,
// and a `State` says what they are. They are *virtual*: nothing is stored for them unless it has to be.

#include <array>
#include <compare>
#include <cstdint>
#include <vector>

#include "interp/res/fast/data/heap.hpp"

namespace rescheck::res::fast {

struct Version;

/// What the compiler knows of a value. A bookend counts as `any`.
enum class Type : std::uint8_t { any, number, character, list };

/// How an item follows from the values at its places. Res has no arrays, so a program reads or replaces an item by
/// cutting a list and joining the parts again. Those parts are described here instead of being made, which is escape
/// analysis: to *materialise* an item is to make the real list, because it turns out to be needed.
///
/// With [a b c d e] at `place`, 2 at `index` and x at `inserted`:
///
///     front  [a b]      front_and_item  [a b x]
///     back   [c d e]
///     after  [d e]      item_and_after  [x d e]
enum class Form : std::uint8_t {
  /// The value at `place`.
  value,
  /// A list of that one value.
  singleton,
  /// The two parts that `$/` makes of the list at `place`, for the position at `index`.
  front,
  back,
  /// The back part without its first item. The index is known to lie within the list.
  after,
  /// The front part, and then the item at `inserted`.
  front_and_item,
  /// The item at `inserted`, and then the `after` part.
  item_and_after,
  /// No item, but the bottom of a stack that `(` has opened. The list at `place` has the lowest items of that stack.
  stack_base,
};

/// An item of the virtual stack.
struct Item {
  /// A register, a constant or a variable's slot. A register holds one reference, however many items name it. From the
  /// other two, an item only borrows.
  Value* place = nullptr;
  /// What is known of the value at `place`.
  Type type = Type::any;
  /// Whether `place` is a constant, whose value the compiler may read at any time.
  bool is_constant = false;
  Form form = Form::value;
  Value* index = nullptr;
  Value* inserted = nullptr;

  /// Whether the whole item is known while compiling.
  [[nodiscard]] bool is_known() const { return is_constant && form == Form::value; }
  [[nodiscard]] bool may_be_counted() const { return type == Type::any || type == Type::list; }
  /// Whether it can pass from one version to the next, in one register.
  [[nodiscard]] bool fits_register() const { return form == Form::value || form == Form::singleton; }
  /// Every field that names a place, for renaming a register or a variable. Some of them may be null.
  std::array<Value**, 3> places() { return {&place, &index, &inserted}; }

  bool operator==(const Item&) const = default;
};

/// A virtual block. Its lists are interned, so equal blocks compare equal.
struct Block {
  List* text;
  List* label;
  std::uint32_t position;

  // NOLINTNEXTLINE(modernize-use-nullptr): clang-tidy 14 takes the 0 that it is compared with for a pointer.
  auto operator<=>(const Block&) const = default;
};

/// What lies on top of the machine's own stack and frames at some point of compiled code. Putting it there lets the
/// stepper carry on.
///
///     the stack        = the machine's stack,  and then `stack`
///     the block stack  = the machine's frames, the `callers` of each call under way, and then `blocks`
struct State {
  /// There is a home register for each of this many items. Only a table of constants may take the stack beyond it.
  static constexpr std::size_t kMaxItems = 16;
  /// How deep calls are inlined.
  static constexpr std::size_t kMaxBlocks = 12;
  /// Only versions are shared between paths, so each path must come to one before long. Otherwise a loop would be
  /// unrolled without end, and each branch would double the code after it.
  static constexpr std::uint32_t kMaxUnsharedSegments = 16;
  static constexpr std::uint32_t kMaxSegmentsBeforeJoin = 4;

  std::vector<Item> stack;
  std::vector<Block> blocks;
  /// The version that this state grew from, unless an item has been popped since.
  const Version* since = nullptr;
  /// How many segments have followed that version's own. Their code is shared with no other path.
  std::uint32_t unshared_segments = 0;
};

}  // namespace rescheck::res::fast
