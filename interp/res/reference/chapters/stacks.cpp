#include <algorithm>

#include "interp/res/reference/chapters/chapters.hpp"

namespace rescheck::res::reference {
namespace {

void duplicate(Machine& m) {
  const auto [item] = peek<Value>(m);
  m.rely_if(item.is<List>(), "value.independent");
  m.push(item);
}

void swap_top(Machine& m) {
  const auto [under, top] = take<Value, Value>(m);
  m.push(top);
  m.push(under);
}

void discard(Machine& m) { take<Value>(m); }

/// Only code like `2B2D` has the same result however the places are numbered. `lead` is how far it starts before the
/// running name.
void rely_on_places(Machine& m, std::size_t lead) {
  if (!m.is_recording()) return;
  const Block& block = m.block();
  const std::size_t start = block.name_start - std::min(lead, block.name_start);
  const std::u32string text = block.code.text(start, start + 4);
  const bool is_round_trip = text[0] >= U'1' && text[0] <= U'9' && text == std::u32string{text[0], U'B', text[0], U'D'};
  m.rely_if(!is_round_trip, "stack.places");
}

void bury(Machine& m) {
  const auto [item, count] = peek<Value, Number>(m);
  const auto places = static_cast<std::ptrdiff_t>(check_count(m, count, 2));
  rely_on_places(m, 1);
  m.drop(2);
  m.stack().insert(m.stack().end() - places, item);
}

void dig(Machine& m) {
  const auto [count] = peek<Number>(m);
  const auto places = static_cast<std::ptrdiff_t>(check_count(m, count, 2));
  rely_on_places(m, 3);
  m.drop(1);
  const auto found = m.stack().end() - places - 1;
  std::rotate(found, found + 1, m.stack().end());
}

void rotate_stack(Machine& m) {
  const auto [count] = take<Number>(m);
  Items& stack = m.stack();
  rely_on_isolation(m);
  m.rely_if(stack.empty(), "rotate.empty");
  if (stack.empty()) return;

  const auto size = static_cast<Number>(stack.size());
  const Number turns = std::isfinite(count) ? std::trunc(count) : 0;
  const Number moved = std::fmod(std::fmod(turns, size) + size, size);
  m.rely_if(!is_whole(count), "rotate.truncates");
  m.rely_if(turns < 0, "rotate.negative");
  m.rely_if(std::abs(turns) > size, "rotate.wraps");
  m.rely_if(turns > 0 && std::fmod(2 * moved, size) != 0, "rotate.direction");
  std::rotate(stack.begin(), stack.begin() + static_cast<std::ptrdiff_t>(moved), stack.end());
}

void enter_list(Machine& m) {
  const auto [list] = take<List>(m);
  m.stacks.push_back(*list);
}

void leave_list(Machine& m) {
  if (m.stacks.size() == 1) m.fail("stacks.base", "base-stack", "there is no `(` to close");
  const List list(m.stack());
  m.stacks.pop_back();
  m.push(list);
}

}  // namespace

Builtins stack_builtins() {
  return {
      {":", "stack.dup", duplicate},     {"\\", "stack.swap", swap_top},    {"x", "stack.drop", discard},
      {"B", "stack.bury", bury},         {"D", "stack.dig", dig},           {"r", "rotate.cycle", rotate_stack},
      {"(", "stacks.enter", enter_list}, {")", "stacks.leave", leave_list},
  };
}

}  // namespace rescheck::res::reference
