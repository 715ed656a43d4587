#include <fmt/format.h>

#include "interp/stackstream/builtins.hpp"
#include "interp/stackstream/operands.hpp"

namespace rescheck::stackstream {
namespace {

void duplicate(Machine& m) {
  const auto [item] = take<Token>(m);
  m.rely_if(std::holds_alternative<Stream>(item.value), "stream.shared");
  m.stack.insert(m.stack.end(), 2, item);
}

void discard(Machine& m) { take<Token>(m); }

void swap_top(Machine& m) {
  const auto [under, top] = take<Token, Token>(m);
  m.stack.insert(m.stack.end(), {top, under});
}

void count_items(Machine& m) {
  m.rely_if(!m.hidden.empty(), "count.visible-only");
  m.push(static_cast<Number>(m.stack.size()));
}

[[noreturn]] void fail_outside(const Machine& m, Number offset) {
  m.fail("stack.bounds", "stack-underflow", fmt::format("an offset of {} lies outside the stack", offset));
}

/// Fails unless the offset lies between the real top and `deepest`.
void check_offset(const Machine& m, Number offset, std::int64_t deepest) {
  if (offset < -std::ssize(m.hidden) || offset > deepest) fail_outside(m, offset);
}

Tokens::iterator item_at(Machine& m, Number offset) {
  check_offset(m, offset, std::ssize(m.stack) - 1);
  return offset < 0 ? m.hidden.end() + offset : m.stack.end() - offset - 1;
}

void dig(Machine& m) {
  const auto [offset] = take<Number>(m);
  m.rely_if(offset < 0, "dig.negative");
  const auto place = item_at(m, offset);
  const Token item = *place;
  // As many items stay hidden, so a visible one must cross over for one that is dug out of them.
  if (offset < 0 && m.stack.empty()) fail_outside(m, offset);
  (offset < 0 ? m.hidden : m.stack).erase(place);
  if (offset < 0) std::ignore = m.shift_boundary(1);
  m.stack.push_back(item);
}

void bury(Machine& m) {
  const auto [item, offset] = take<Token, Number>(m);
  m.rely_if(offset < 0, "bury.negative");
  check_offset(m, offset, std::ssize(m.stack));
  if (offset < 0) {
    m.hidden.insert(m.hidden.end() + offset, item);
    std::ignore = m.shift_boundary(-1);
  } else {
    m.stack.insert(m.stack.end() - offset, item);
  }
}

void dig_copy(Machine& m) {
  const auto [offset] = take<Number>(m);
  m.rely_if(offset < 0, "copy.negative");
  m.rely_if(m.has_replaced_builtin, "copy.primitive");
  const Token item = *item_at(m, offset);
  m.rely_if(std::holds_alternative<Stream>(item.value), "stream.shared");
  m.stack.push_back(item);
}

}  // namespace

Builtins stack_builtins() {
  return {
      {"dup", "stack.dup", duplicate},  {"drop", "stack.drop", discard},
      {"swap", "stack.swap", swap_top}, {"stack-count", "count.items", count_items},
      {"dig", "dig.moves", dig},        {"bury", "bury.moves", bury},
      {"dig'", "copy.item", dig_copy},
  };
}

}  // namespace rescheck::stackstream
