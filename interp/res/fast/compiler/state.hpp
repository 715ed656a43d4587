#pragma once

#include <compare>
#include <cstdint>
#include <vector>

#include "interp/res/fast/data/heap.hpp"

namespace rescheck::res::fast {

struct Version;

enum class Type : std::uint8_t { any, number, character, list };

/// An item that compiled code has not put on the real stack.
struct Item {
  /// A register, a constant or a variable's slot. A register holds one reference, however many items name it, and the
  /// others are only borrowed from.
  Value* place = nullptr;
  /// What is known of the value there.
  Type type = Type::any;
  bool is_constant = false;
  /// The item is a list of that one value. Most such lists are joined or opened at once, and need never be made.
  bool is_boxed = false;

  [[nodiscard]] bool is_known() const { return is_constant && !is_boxed; }
  [[nodiscard]] bool may_be_counted() const { return type == Type::any || type == Type::list; }
  bool operator==(const Item&) const = default;
};

/// A block that compiled code has not put on the real block stack. Its lists are interned.
struct Block {
  List* text;
  List* label;
  std::uint32_t position;

  // NOLINTNEXTLINE(modernize-use-nullptr): clang-tidy 14 takes the 0 that it is compared with for a pointer.
  auto operator<=>(const Block&) const = default;
};

/// What lies on top of the machine's own stack and frames at some point of compiled code. Putting it there lets the
/// stepper carry on.
struct State {
  static constexpr std::size_t kMaxItems = 16;
  static constexpr std::size_t kMaxBlocks = 12;

  std::vector<Item> stack;
  std::vector<Block> blocks;
  /// The version that this state grew from, unless an item has been popped since.
  const Version* since = nullptr;
};

}  // namespace rescheck::res::fast
