#include <algorithm>
#include <span>

#include "interp/res/reference/record/record.hpp"

namespace rescheck::res::reference {
namespace {

bool is_waiting(const Block& block) { return block.kind == Block::Kind::delayed && block.position == 0; }

bool has_delayed_under(const Machine& m, std::size_t index) { return index > 0 && is_waiting(m.blocks[index - 1]); }

/// Whether an interpreter that trims whitespace and comments off the end of a block would shorten this code.
bool could_be_trimmed(const String& code) {
  const char32_t last = code[code.size() - 1].code;
  return last <= U' ' || last == U';';
}

bool ends_with_changed_name(const Machine& m, const String& code) {
  if (!m.history.has_changed_names) return false;
  const auto last = m.root->find(code[code.size() - 1].code);
  return last == m.root->end() || !last->second.is_default;
}

void rely_on_ordinary_call(const Machine& m, const Block& caller) {
  m.rely("block.exec");
  // Short of running out of depth, a tail call can be told from an ordinary one only by the caller's label, or by
  // whitespace that does something.
  if (m.is_recording() && could_be_trimmed(caller.code))
    m.rely_if(!caller.label.empty() || ends_with_changed_name(m, caller.code), "tail.only-last");
}

void rely_on_tail_call(const Machine& m, const Block& caller, const Block& callee) {
  m.rely_if(has_delayed_under(m, m.blocks.size() - 1), "delay.after-tail-call");
  if (callee.kind == Block::Kind::operator_call) {
    // Nothing can tell whether the program's own block, which has no label and runs once, was replaced.
    if (caller.kind == Block::Kind::program) return;
    m.rely("tail.operator");
  } else {
    m.rely_if(m.history.runs_copy, "tail.copy");
  }
  m.rely("tail.replaces");
  m.rely_if(callee.kind == Block::Kind::labelled && !caller.label.empty(), "tail.label-replaced");
}

}  // namespace

void rely_on_call(Machine& m, Block& callee) {
  if (callee.kind == Block::Kind::operator_call) m.record_copied_list(callee.code.size());
  const Block& caller = m.block();
  if (caller.at_end()) {
    rely_on_tail_call(m, caller, callee);
    callee.history = caller.history;
  } else {
    rely_on_ordinary_call(m, caller);
  }
  if (callee.kind == Block::Kind::labelled) {
    m.rely_if(callee.label.empty(), "return.empty-label");
    callee.history.shape_when_labelled = m.shape();
  } else {
    // The rule says both that a tail call passes the label on and that an ordinary one does not.
    m.history.could_inherit_label |= !caller.label.empty();
  }
}

void rely_on_labels(const Machine& m, const std::u32string& wanted) {
  m.rely_if(wanted.empty(), "return.empty-label");
  m.rely_if(m.history.could_inherit_label, "tail.label-inherited");
}

void rely_on_return(const Machine& m, const String& label, std::size_t target) {
  if (!m.is_recording()) return;
  const std::span blocks(m.blocks);
  const auto bears_label = [&](const Block& block) { return block.label.text() == label.text(); };
  m.rely_if(target == blocks.size() - 1, "return.running-block");
  m.rely_if(std::any_of(blocks.data(), blocks.data() + target, bears_label), "return.innermost");
  m.rely_if(blocks[target].label.was_char != label.was_char, "return.label-form");
  m.rely_if(blocks[target].history.shape_when_labelled != m.shape() || m.stacks.size() > 1, "return.keeps-stacks");
  m.rely_if(has_delayed_under(m, target), "delay.after-return");
  for (const Block& ended : blocks.subspan(target)) {
    m.rely_if(is_waiting(ended), "delay.dropped");
    m.rely_if(ended.readmode.has_value(), "readmode.return-skips-close");
  }
}

void rely_on_running_block(Machine& m) {
  m.rely_if(m.block().code.size() == 1, "self.one-char");
  m.rely_if(m.block().kind == Block::Kind::operator_call, "self.operator");
  m.rely_if(m.block().kind == Block::Kind::program, "self.program");
}

void rely_on_delay(Machine& m, Block& delayed) {
  m.rely_if(has_delayed_under(m, m.blocks.size() - 1), "delay.order");
  m.rely_if(!m.block().label.empty(), "delay.no-label");
  // An interpreter that recurses natively may run a delayed block from inside the one that delayed it.
  delayed.history.delays = m.block().history.delays + 1;
  m.rely_if(m.blocks.size() + delayed.history.delays >= kPortableDepth, "block.deep");
}

void rely_on_close(Machine& m, std::size_t reader) {
  const auto above = std::span(m.blocks).subspan(reader + 1);
  m.rely("readmode.close");
  m.rely_if(above.size() > 1 || m.block().kind != Block::Kind::phase, "readmode.close-from-call");
  for (const Block& ended : above) m.rely_if(!ended.at_end(), "readmode.close-drops");
  m.blocks[reader].history.is_closing = true;
}

}  // namespace rescheck::res::reference
