// The operators that touch the block stack.

#include "interp/core/errors.hpp"
#include "interp/res/fast/stepper/builtins.hpp"
#include "interp/res/fast/stepper/checks.hpp"

namespace rescheck::res::fast::builtin {
namespace {

/// Pops an operand that has been checked to be a string. A lone character becomes a list, as a frame needs one.
ListRef take_string(Machine& m) {
  List* list = list_of(m.heap, m.stacks.from_top(0));
  m.stacks.drop(1);
  return {m.heap, list};
}

/// Ends the blocks above the innermost reader, moves that back, and starts its close phase.
void close_innermost(Machine& m, std::uint32_t steps_back) {
  std::size_t count = m.frames.size();
  while (count > 0 && m.frames[count - 1].readmode == nullptr) --count;
  if (count == 0) return;
  m.end_frames_from(count);
  m.frame().position -= steps_back;
  // The block stops being a reader before the close phase runs, so a `&C` in that phase stops the next one out.
  const ListRef readmode(m.heap, std::exchange(m.frame().readmode, nullptr));
  m.start_frame(phase_of(readmode.get(), Phase::close));
}

}  // namespace

void exec(Machine& m) {
  operands<Kind::string>(m);
  m.call_with_label_inherited(take_string(m).get());
}

void exec_labelled(Machine& m) {
  operands<Kind::string, Kind::string>(m);
  const ListRef label = take_string(m);
  m.call(take_string(m).get(), label.get()->size > 0 ? label.get() : nullptr);
}

void leave_label(Machine& m) {
  const Values label = text_of(*operands<Kind::string>(m));
  std::size_t count = m.frames.size();
  while (count > 0 && !has_label(m.frames[count - 1].label, label)) --count;
  if (count == 0) throw ProgramError("no-such-label", "no block under way is labelled " + quoted_text(label));
  m.stacks.drop(1);
  m.end_frames_from(count - 1);
}

void close(Machine& m) { close_innermost(m, 0); }
void close_back(Machine& m) { close_innermost(m, 1); }

void delay(Machine& m) {
  operands<Kind::string>(m);
  m.start_frame(take_string(m).get());
  // It goes under the running block.
  std::swap(m.frame(), m.frames[m.frames.size() - 2]);
}

void self(Machine& m) { m.stacks.put(Value::of(retain(m.frame().text))); }

}  // namespace rescheck::res::fast::builtin
