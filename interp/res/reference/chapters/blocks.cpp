#include <algorithm>

#include "interp/core/utf8.hpp"
#include "interp/core/visible.hpp"
#include "interp/res/reference/chapters/chapters.hpp"

namespace rescheck::res::reference {
namespace {

bool has_delayed_under(const Machine& m, std::size_t index) { return index > 0 && is_waiting(m.blocks[index - 1]); }

/// Whether the rest of a block is whitespace and comments, which a lenient interpreter might look past.
bool has_only_blanks_left(const Block& block) {
  bool in_comment = false;
  for (std::size_t index = block.position; index < block.code.size(); ++index) {
    const char32_t code = block.code[index].code;
    if (code == U';') in_comment = !in_comment;
    if (code != U';' && code > U' ' && !in_comment) return false;
  }
  return true;
}

void ordinary_call(Machine& m, Block callee) {
  // Short of running out of depth, a tail call can be told from an ordinary one only by the caller's label.
  m.rely_if(m.is_recording() && !m.block().label.empty() && has_only_blanks_left(m.block()), "tail.only-last");
  m.start_block(std::move(callee));
}

void tail_call(Machine& m, Block callee) {
  m.rely_if(has_delayed_under(m, m.blocks.size() - 1), "delay.after-tail-call");
  m.block() = std::move(callee);
}

void call_without_label(Machine& m, Block callee) {
  if (!m.block().at_end()) return ordinary_call(m, std::move(callee));
  callee.label = m.block().label;
  callee.shape_when_labelled = m.block().shape_when_labelled;
  tail_call(m, std::move(callee));
}

void rely_on_tail_call(Machine& m, std::u32string_view default_name, std::string_view label_rule) {
  if (!m.is_recording() || !m.block().at_end()) return;
  m.rely("tail.replaces");
  m.rely_if(m.block().name() != default_name, "tail.copy");
  m.rely_if(!m.block().label.empty(), label_rule);
}

void exec(Machine& m) {
  const auto [code] = take<String>(m);
  rely_on_code(m, code);
  rely_on_tail_call(m, U"E", "tail.label-inherited");
  call_without_label(m, {code, Block::Kind::exec});
}

void exec_with_label(Machine& m) {
  const auto [code, label] = take<String, String>(m);
  rely_on_code(m, code);
  rely_on_tail_call(m, U"F", "tail.label-replaced");
  m.rely_if(label.empty(), "return.empty-label");
  const auto call = m.block().at_end() ? tail_call : ordinary_call;
  call(m, {.code = code, .kind = Block::Kind::exec, .label = label, .shape_when_labelled = m.shape()});
}

/// The innermost block with this label among the lowest `count`.
std::optional<std::size_t> find_label(const Machine& m, const std::u32string& label, std::size_t count) {
  for (std::size_t index = count; index-- > 0;) {
    if (m.blocks[index].label.text() == label) return index;
  }
  return std::nullopt;
}

void rely_on_return(const Machine& m, const String& label, std::size_t index) {
  if (!m.is_recording()) return;
  const Block& target = m.blocks[index];
  m.rely_if(&target == &m.blocks.back(), "return.running-block");
  m.rely_if(find_label(m, label.text(), index).has_value(), "return.innermost");
  m.rely_if(target.label.was_char != label.was_char, "return.label-form");
  m.rely_if(target.shape_when_labelled != m.shape(), "return.keeps-stacks");
  m.rely_if(has_delayed_under(m, index), "delay.after-return");
  for (const Block& ended : std::span(m.blocks).subspan(index)) {
    m.rely_if(is_waiting(ended), "delay.dropped");
    m.rely_if(ended.readmode.has_value(), "readmode.return-skips-close");
  }
}

void return_from_label(Machine& m) {
  const auto [label] = peek<String>(m);
  m.rely_if(label.empty(), "return.empty-label");
  const auto index = find_label(m, label.text(), m.blocks.size());
  if (!index) {
    m.fail("return.no-match", "no-such-label",
           "no block under way is labelled " + visible_quoted(clipped(to_utf8(label.text()), 40)));
  }
  m.drop(1);
  rely_on_return(m, label, *index);
  m.end_blocks_from(*index);
}

void push_running_block(Machine& m) {
  const Block& block = m.block();
  m.rely_if(block.code.size() == 1, "self.one-char");
  m.rely_if(block.kind == Block::Kind::operator_call, "self.operator");
  m.rely_if(block.kind == Block::Kind::program, "self.program");
  m.push(block.code.list);
}

void delay(Machine& m) {
  const auto [code] = take<String>(m);
  rely_on_code(m, code);
  m.rely_if(has_delayed_under(m, m.blocks.size() - 1), "delay.order");
  m.rely_if(!m.block().label.empty(), "delay.no-label");
  m.start_block({code, Block::Kind::delayed}, 1);
}

}  // namespace

void call_operator(Machine& m, const Operator& callee) {
  // Nothing can tell whether the program's own block, which has no label and runs once, was replaced.
  m.rely_if(m.block().at_end() && m.block().kind != Block::Kind::program, "tail.operator");
  call_without_label(m, {callee.code, Block::Kind::operator_call});
}

void rely_on_code(const Machine& m, const String& code) { m.rely_if(code.empty(), "block.blank"); }

bool is_waiting(const Block& block) { return block.kind == Block::Kind::delayed && block.position == 0; }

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
