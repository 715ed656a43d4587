#include "interp/core/utf8.hpp"
#include "interp/core/visible.hpp"
#include "interp/res/reference/chapters/chapters.hpp"

namespace rescheck::res::reference {
namespace {

/// A call at the very end of a block is a tail call, which takes the place of that block.
void call(Machine& m, Block callee) {
  rely_on_call(m, callee);
  if (m.block().at_end()) {
    m.block() = std::move(callee);
  } else {
    m.start_block(std::move(callee));
  }
}

/// Only a tail call passes a label on.
String inherited_label(Machine& m) { return m.block().at_end() ? m.block().label : String(); }

void exec(Machine& m) {
  const auto [code] = take<String>(m);
  call(m, {code, Block::Kind::exec, inherited_label(m)});
}

void exec_with_label(Machine& m) {
  const auto [code, label] = take<String, String>(m);
  call(m, {code, Block::Kind::labelled, label});
}

std::size_t innermost_labelled(const Machine& m, const std::u32string& label) {
  rely_on_labels(m, label);
  for (std::size_t index = m.blocks.size(); index-- > 0;) {
    if (m.blocks[index].label.text() == label) return index;
  }
  m.fail("return.no-match", "no-such-label",
         "no block under way is labelled " + visible_quoted(clipped(to_utf8(label), 40)));
}

void return_from_label(Machine& m) {
  const auto [label] = peek<String>(m);
  const std::size_t target = innermost_labelled(m, label.text());
  m.drop(1);
  rely_on_return(m, label, target);
  m.end_blocks_from(target);
}

void push_running_block(Machine& m) {
  rely_on_running_block(m);
  m.push(m.block().code.list);
}

void delay(Machine& m) {
  const auto [code] = take<String>(m);
  Block delayed = {code, Block::Kind::delayed};
  rely_on_delay(m, delayed);
  m.start_block(std::move(delayed), 1);
}

}  // namespace

void call_operator(Machine& m, const Operator& callee) {
  call(m, {callee.code, Block::Kind::operator_call, inherited_label(m)});
}

Builtins block_builtins() {
  return {
      {"E", "block.exec", exec},
      {"F", "block.labelled", exec_with_label},
      {"R", "return.leaves", return_from_label},
      {"!", "self.text", push_running_block},
      {"&D", "delay.under", delay},
  };
}

}  // namespace rescheck::res::reference
