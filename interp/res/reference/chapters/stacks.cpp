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

void bury(Machine& m) {
  const auto [item, count] = peek<Value, Number>(m);
  rely_on_bury(m, count);
  const auto places = static_cast<std::ptrdiff_t>(check_count(m, count, 2));
  m.drop(2);
  m.stack().insert(m.stack().end() - places, item);
}

void dig(Machine& m) {
  const auto [count] = peek<Number>(m);
  rely_on_dig(m, count);
  const auto places = static_cast<std::ptrdiff_t>(check_count(m, count, 2));
  m.drop(1);
  const auto found = m.stack().end() - places - 1;
  std::rotate(found, found + 1, m.stack().end());
}

void rotate_stack(Machine& m) {
  const auto [count] = take<Number>(m);
  rely_on_rotation(m, count);
  Items& stack = m.stack();
  if (stack.empty()) return;

  const auto size = static_cast<Number>(stack.size());
  const Number turns = std::isfinite(count) ? std::trunc(count) : 0;
  const Number moved = std::fmod(std::fmod(turns, size) + size, size);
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
