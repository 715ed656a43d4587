#pragma once

// What a machine remembers only in order to record rules. No program can see any of it.

#include <cstddef>
#include <optional>

namespace rescheck::res::reference {

/// An interpreter that recurses natively can be expected to manage this much.
inline constexpr std::size_t kPortableDepth = 200;

/// How many stacks there are, and how many items the current one holds.
struct StackShape {
  std::size_t stacks = 0;
  std::size_t items = 0;

  bool operator==(const StackShape&) const = default;
};

struct BlockHistory {
  StackShape shape_when_labelled = {};
  /// How many delays in a row led to this block.
  std::size_t delays = 0;
  /// Whether the block waits for the close phase of its readmode.
  bool is_closing = false;
};

/// What a `B` did: its count, and how many items it left on the stack.
struct Burial {
  double count = 0;
  std::size_t items = 0;
};

struct MachineHistory {
  bool has_changed_names = false;
  bool has_copied = false;
  bool has_fetched_list = false;
  bool has_used_empty_list = false;
  /// Whether the running built-in was reached through an entry that `&:` made.
  bool runs_copy = false;
  /// Whether a block with a label has made a call that gave none, which only `R` can tell the outcome of.
  bool could_inherit_label = false;
  /// The last `B`, until a `D` undoes it or something else could see where the item went.
  std::optional<Burial> burial = std::nullopt;
};

}  // namespace rescheck::res::reference
