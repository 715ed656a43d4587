#pragma once

#include <algorithm>
#include <cstdint>
#include <functional>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace rescheck {

/// What a debugger shows of a machine between two steps. However large the machine is, this stays small.
struct MachineView {
  /// The most entries in any of the lists below.
  static constexpr std::size_t kMaxEntries = 40;
  static constexpr std::size_t kMaxTextBytes = 120;

  struct Stack {
    std::string title;
    /// Bottom first, in the language's notation.
    std::vector<std::string> items = {};
    std::size_t items_left_out = 0;
  };

  /// Code that is under way, split at the reading position.
  struct Block {
    std::string kind;
    std::string label;
    std::string read = {};
    std::string unread = {};
    /// The code of the block whose place this one took in the last step, by a tail call.
    std::optional<std::string> replaced = std::nullopt;
  };

  /// A name that the program has defined, redefined or deleted.
  struct Name {
    std::string name;
    std::string kind;
    std::string value;
  };

  /// A cursor, with the cells around it.
  struct Thread {
    std::string name;
    std::int64_t x = 0;
    std::int64_t y = 0;
    std::string direction = {};
    std::int64_t left = 0;
    std::int64_t top = 0;
    std::vector<std::vector<std::uint32_t>> rows = {};
    /// Whether those are all the cells of its grid.
    bool is_whole = false;
  };

  /// In each of these three lists the topmost comes first, and what does not fit is left out from the bottom.
  std::vector<Stack> stacks;
  std::vector<Block> blocks;
  std::vector<Thread> threads;
  std::size_t stacks_left_out = 0;
  /// Counts threads too.
  std::size_t blocks_left_out = 0;

  std::vector<Name> names;
  bool has_more_names = false;

  /// `show` gives the text of one item.
  template <class Items, class Show>
  void add_stack(std::string title, const Items& items, Show show) {
    Stack& stack = stacks.emplace_back(Stack{std::move(title)});
    stack.items_left_out = left_out_of(items.size());
    for (std::size_t index = stack.items_left_out; index < items.size(); ++index)
      stack.items.push_back(show(items[index]));
  }

  /// False once there is no more room.
  bool add_name(Name name);

  static std::size_t left_out_of(std::size_t count) { return count - std::min(count, kMaxEntries); }
};

/// Fills in the code on both sides of a block's reading position. `show` gives the text of the element at an index.
void set_code(MachineView::Block& block, std::size_t size, std::size_t position, std::string_view separator,
              const std::function<std::string(std::size_t)>& show);

}  // namespace rescheck
