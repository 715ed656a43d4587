#pragma once

#include <cstddef>

#include "interp/res/fast/data/lists.hpp"

namespace rescheck::res::fast {

/// The stack-stack, in one array. The lower part of a stack may be *folded*: left in a list until something reaches
/// down to it. That lets `(`, `)` and `r` work on a long list in constant time.
///
/// `r` takes items from the bottom of a stack, which then starts further up. The gap that this leaves under it is
/// closed when the array is full. Turning the other way uses such a gap up, and opens one when it must.
///
///     | gap | outer stack | gap | current stack | free | slack |
///           ^             ^     ^               ^      ^
///       outer_base    outer_top base_           top_   limit_
///
/// A stack's items are those of its `Level::folded`, and then those in the array. The array holds a reference to each
/// of its items.
class Stacks {
 public:
  /// How many items can always be pushed after `make_room`.
  static constexpr std::size_t kSlack = 32;

  explicit Stacks(Heap& heap);
  ~Stacks();
  Stacks(const Stacks&) = delete;
  Stacks& operator=(const Stacks&) = delete;

  /// The items of the current stack that are in the array.
  [[nodiscard]] std::span<Value> unfolded() const { return {base_, top_}; }
  [[nodiscard]] std::size_t size() const { return unfolded().size() + levels_.back().folded->size; }
  /// How many stacks are open, the base stack included.
  [[nodiscard]] std::size_t count() const { return levels_.size(); }

  /// Every item of a stack, counted from the base stack, as its folded and its unfolded part.
  [[nodiscard]] std::pair<List*, Values> parts(std::size_t level) const;

  /// Makes sure that the top `count` items are in the array. False when the stack has fewer. Like `make_room`, it can
  /// move the items, so pointers to them must be taken afterwards.
  bool reach(std::size_t count) {
    if (top_ - base_ >= static_cast<std::ptrdiff_t>(count)) [[likely]] {
      return true;
    }
    return unfold(count);
  }

  /// Makes sure that `count` items, and `kSlack` more, can be pushed.
  void make_room(std::size_t count = 0) {
    if (limit_ - top_ < static_cast<std::ptrdiff_t>(count)) [[unlikely]] {
      grow(count);
    }
  }

  // These move references, and leave room and reach to the caller.
  Value& from_top(std::size_t places) { return *(top_ - 1 - places); }
  void put(Value value) { *top_++ = value; }
  Value take() { return *--top_; }

  /// Removes the item at the bottom of a stack that is not empty, and passes on its reference.
  Value take_bottom() {
    if (levels_.back().folded->size == 0) [[likely]] {
      return *base_++;
    }
    return take_first_folded();
  }

  /// Releases the top items, which must be within reach.
  void drop(std::size_t count) {
    while (count-- > 0) heap_.release(take());
  }

  /// Removes the top `count` items, which must be within reach.
  List* take_as_list(std::size_t count) {
    List* list = adopt_items(heap_, {top_ - count, count});
    top_ -= count;
    return list;
  }

  /// Pushes the items of a flat list, and takes over a reference to it. There must be room for them.
  void put_items(List* list);

  /// Replaces the items above the last bookend, and that bookend, by a list of them.
  void gather();
  /// Moves the bottom `count` items to the top. There must be as many.
  void rotate(std::size_t count);
  /// Makes a new stack of a list.
  void enter(Operand operand);
  /// Closes the current stack into a list.
  void leave();

 private:
  struct Level {
    /// Where the unfolded part of the stack beneath starts and ends in the array.
    std::size_t outer_base;
    std::size_t outer_top;
    /// The lowest items. It is the empty list when nothing is folded.
    List* folded;
    /// How many items have been unfolded since the last `fold`. The next `unfold` takes as many again, if it can.
    std::size_t unfolded_so_far = 0;
  };

  /// Moves items from the folded part into the array, until that has `count`. False when the stack has fewer.
  bool unfold(std::size_t count);
  /// Moves all of the current stack into its folded part.
  void fold();
  /// Moves the top `count` items to the bottom. There must be more than that.
  void move_to_bottom(std::size_t count);
  /// `take_bottom` for a stack with a folded part.
  Value take_first_folded();
  /// Moves every stack down to where the one beneath it ends.
  void close_gaps();
  /// `make_room` when the array is full. Pointers into the array do not outlast it.
  void grow(std::size_t count);

  Heap& heap_;
  Value* top_ = nullptr;
  Value* base_ = nullptr;
  /// `kSlack` items before the end of the array.
  Value* limit_ = nullptr;
  std::span<Value> array_;
  MeteredVector<Level> levels_;
};

}  // namespace rescheck::res::fast
