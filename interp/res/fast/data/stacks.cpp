#include "interp/res/fast/data/stacks.hpp"

#include <algorithm>

namespace rescheck::res::fast {
namespace {

// Up to these sizes, moving every item is quicker than folding.
constexpr std::size_t kShortList = 16;
constexpr std::size_t kShortRotation = 256;

/// How many items lie above the last bookend, which is all of them when there is none.
std::size_t count_above_bookend(Values items) {
  return std::find_if(items.rbegin(), items.rend(), [](Value item) { return item.is_bookend(); }) - items.rbegin();
}

}  // namespace

Stacks::Stacks(Heap& heap) : heap_(heap), levels_(1) {
  grow(0);
  levels_.back().folded = heap.empty();
}

Stacks::~Stacks() {
  close_gaps();
  // With the gaps closed, the items of all the stacks lie in one row.
  drop(top_ - array_.data());
  for (const Level& level : levels_) heap_.release(level.folded);
  heap_.free_bytes(array_.data(), array_.size_bytes());
}

std::pair<List*, Values> Stacks::parts(std::size_t level) const {
  if (level + 1 == levels_.size()) return {levels_[level].folded, unfolded()};
  const Level& inner = levels_[level + 1];
  return {levels_[level].folded, array_.subspan(inner.outer_base, inner.outer_top - inner.outer_base)};
}

void Stacks::put_items(List* list) {
  if (list->references == 1 && list->owner == list && list->size == list->last - list->first) {
    // The list is about to die, so its references move instead of being counted up and down again.
    for (const Value item : list->values()) put(item);
    // At height 0 it is freed without releasing its items.
    list->height = 0;
  } else {
    copy_run(Run::of(list), top_);
    top_ += list->size;
  }
  heap_.release(list);
}

void Stacks::gather() {
  std::size_t count = count_above_bookend(unfolded());
  // There is no bookend in the array, but there may be one in the folded part.
  if (count == unfolded().size()) {
    count += count_above_bookend(flat_items(heap_, levels_.back().folded));
    unfold(std::min(count + 1, size()));
  }
  const bool has_bookend = count < size();
  List* list = take_as_list(count);
  if (has_bookend) take();
  put(Value::of(list));
}

void Stacks::rotate(std::size_t count) {
  if (size() <= kShortRotation) reach(size());
  // `1~r` would send all but one item round, so that one goes the other way.
  if (const std::size_t rest = size() - count; rest < count && rest <= kShortRotation) return move_to_bottom(rest);
  // Only the items that go round are copied, and they leave a gap.
  if (count <= kShortRotation && levels_.back().folded->size == 0) {
    make_room(count);
    top_ = std::copy_n(base_, count, top_);
    base_ += count;
    return;
  }
  fold();
  List*& folded = levels_.back().folded;
  // A cut and a join. Either can throw, so `folded` holds a list of its own at each step.
  const auto [front, back] = split(heap_, {folded, true}, static_cast<std::uint32_t>(count));
  folded = back;
  ListRef moved(heap_, front);
  folded = concatenate(heap_, {back, true}, {front, true});
  moved.take();
}

void Stacks::move_to_bottom(std::size_t count) {
  reach(count);
  Level& level = levels_.back();
  if (level.folded->size > 0) {
    level.folded = extend<End::front>(heap_, {level.folded, true}, Run::of(unfolded().last(count)));
    return drop(count);
  }
  if (static_cast<std::size_t>(base_ - array_.data()) - level.outer_top < count) {
    // A gap as large as the stack lasts for a whole turn of it, which pays for the move.
    const std::size_t gap = unfolded().size();
    make_room(gap);
    std::copy_backward(base_, top_, top_ + gap);
    base_ += gap;
    top_ += gap;
  }
  base_ = std::copy_backward(top_ - count, top_, base_);
  top_ -= count;
}

void Stacks::enter(Operand operand) {
  List* list = operand.list;
  const bool is_short = list->size <= kShortList;
  if (is_short) flat_items(heap_, list);
  make_room(kShortList);
  const auto index_of = [&](const Value* place) { return static_cast<std::size_t>(place - array_.data()); };
  levels_.push_back({index_of(base_), index_of(top_), list});
  if (!operand.is_consumed) retain(list);
  base_ = top_;
  // A long list stays folded. A short one is spread at once, into the room that was made before anything changed.
  if (!is_short || list->size == 0) return;
  levels_.back().folded = heap_.empty();
  put_items(list);
}

void Stacks::leave() {
  fold();
  const Level level = levels_.back();
  levels_.pop_back();
  base_ = array_.data() + level.outer_base;
  top_ = array_.data() + level.outer_top;
  put(Value::of(level.folded));
}

Value Stacks::take_first_folded() {
  List*& folded = levels_.back().folded;
  const auto [item, rest] = take_item<End::front>(heap_, {folded, true});
  folded = rest;
  return item;
}

bool Stacks::unfold(std::size_t count) {
  if (count > size()) return false;
  Level& level = levels_.back();
  const std::size_t lacking = count - unfolded().size();
  if (lacking == 0) return true;
  // A program that keeps reaching down gets more each time, and one that wants only the last item pays for no more.
  const auto moved =
      static_cast<std::uint32_t>(std::clamp<std::size_t>(level.unfolded_so_far, lacking, level.folded->size));
  // The operator that is reaching down may still push a result.
  make_room(moved + 1);
  const std::uint32_t kept = level.folded->size - moved;
  ListRef taken(heap_, part_of(heap_, {level.folded, false}, kept, moved));
  flat_items(heap_, taken.get());
  level.folded = part_of(heap_, {level.folded, true}, 0, kept);
  level.unfolded_so_far += moved;
  // The items in the array move up, and the new ones go beneath them.
  Value* const end = top_ + moved;
  std::copy_backward(base_, top_, end);
  top_ = base_;
  put_items(taken.take());
  top_ = end;
  return true;
}

void Stacks::fold() {
  Level& level = levels_.back();
  level.unfolded_so_far = 0;
  if (top_ == base_) return;
  if (level.folded->size == 0) {
    heap_.release(std::exchange(level.folded, take_as_list(unfolded().size())));
  } else {
    level.folded = extend<End::back>(heap_, {level.folded, true}, Run::of(unfolded()));
    drop(unfolded().size());
  }
}

void Stacks::close_gaps() {
  Value* const start = array_.data();
  Value* free = start;
  const auto move_down = [&](Value* base, Value* top) {
    return std::exchange(free, base == free ? top : std::copy(base, top, free));
  };
  for (Level& level : std::span(levels_).subspan(1)) {
    level.outer_base = move_down(start + level.outer_base, start + level.outer_top) - start;
    level.outer_top = free - start;
  }
  base_ = move_down(base_, top_);
  top_ = free;
}

void Stacks::grow(std::size_t count) {
  close_gaps();
  const auto used = static_cast<std::size_t>(top_ - array_.data());
  // With half of the array free, closing the gaps again is a long way off.
  if (2 * (used + count + kSlack) <= array_.size()) return;
  const std::size_t capacity = std::max(2 * array_.size(), used + count + 2 * kSlack);
  auto* larger = static_cast<Value*>(heap_.allocate_bytes(capacity * sizeof(Value)));
  std::copy(array_.data(), top_, larger);
  base_ = larger + (base_ - array_.data());
  top_ = larger + used;
  limit_ = larger + capacity - kSlack;
  if (!array_.empty()) heap_.free_bytes(array_.data(), array_.size_bytes());
  array_ = {larger, capacity};
}

}  // namespace rescheck::res::fast
