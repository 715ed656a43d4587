#include "interp/res/fast/stepper/stepper.hpp"

#include <vector>

#include "interp/core/errors.hpp"
#include "interp/core/utf8.hpp"
#include "interp/res/fast/data/printing.hpp"
#include "interp/res/fast/stepper/builtins.hpp"
#include "interp/res/fast/stepper/literals.hpp"

namespace rescheck::res::fast {
namespace {

[[noreturn]] void fail_unterminated(std::string_view awaited) {
  throw ProgramError("unterminated-readmode", "the block ends before " + std::string(awaited));
}

[[noreturn]] void fail_name(Value entry) {
  if (entry.has(Value::Tag::table)) throw ProgramError("unfinished-name", "the block ends in the middle of a name");
  throw ProgramError("undefined-name", "nothing is defined under this name");
}

/// Pushes the reader's next character, and starts the read phase on it.
void feed_reader(Machine& m, Frame& reader) {
  if (reader.at_end()) fail_unterminated("the readmode is closed");
  m.stacks.put(reader.text->items[reader.position++]);
  m.start_frame(phase_of(reader.readmode, Phase::read));
}

void run_literal(Machine& m, Frame& frame, Builtin builtin) {
  const Literal literal = read_literal(m.heap, builtin, frame.text, frame.position);
  if (!literal.awaited.empty()) fail_unterminated(literal.awaited);
  frame.position = literal.end;
  if (literal.value.is_data()) m.stacks.put(literal.value);
}

/// True when another block may be running afterwards.
[[gnu::always_inline]] inline bool run_name(Machine& m, Frame& frame) {
  const auto [slot, length] = m.names.find(frame.rest());
  // The position moves first, so that a call can see whether it is a tail call. An error is reported at the extent.
  frame.name_start = frame.position;
  frame.name_end = frame.position += static_cast<std::uint32_t>(length);
  m.steps.spend();
  const Value entry = slot->value;
  if (entry.has(Value::Tag::builtin)) {
    const Builtin builtin = entry.builtin();
    if (is_blank(builtin)) return false;
    is_literal(builtin) ? run_literal(m, frame, builtin) : info_of(builtin).run(m);
    return is_transfer(builtin);
  }
  if (entry.is_data()) {
    m.stacks.put(retain(entry));
    return false;
  }
  if (entry.has(Value::Tag::user_operator)) {
    m.call_with_label_inherited(entry.list());
  } else if (entry.has(Value::Tag::readmode)) {
    // The reader has its own reference, so redefining the name does not change a readmode that is running.
    frame.readmode = retain(entry.list());
    m.start_frame(phase_of(frame.readmode, Phase::open));
  } else {
    fail_name(entry);
  }
  return true;
}

/// The body of `step`, apart so that it can be inlined into the loop of `step_to_another_block`.
[[gnu::always_inline]] inline bool take_step(Machine& m) {
  Frame& frame = m.frame();
  // Once here, so that no operator needs to before it pushes its result.
  m.stacks.make_room();
  if (frame.readmode != nullptr) {
    m.steps.spend();
    feed_reader(m, frame);
  } else if (frame.at_end()) {
    m.end_frames_from(m.frames.size() - 1);
  } else {
    return run_name(m, frame);
  }
  return true;
}

/// Where the next step stops reading. It must be asked beforehand, since a step can end its own block.
std::uint32_t end_of_next_step(Machine& m) {
  const Frame& frame = m.frame();
  if (frame.readmode != nullptr) return frame.position + 1;
  const auto [slot, length] = m.names.find(frame.rest());
  const std::uint32_t end = frame.position + static_cast<std::uint32_t>(length);
  if (!slot->value.has(Value::Tag::builtin) || !is_literal(slot->value.builtin())) return end;
  const Literal literal = read_literal(m.heap, slot->value.builtin(), frame.text, end);
  m.heap.release(literal.value);
  return std::max(end, literal.end);
}

}  // namespace

bool step(Machine& m) { return take_step(m); }

void step_to_another_block(Machine& m) {
  while (!take_step(m)) {
  }
}

void trace_step(Machine& m) {
  // The end of a block reads nothing, and is not reported.
  if (m.frame().at_end()) return static_cast<void>(step(m));
  const Values read = m.frame().rest().first(end_of_next_step(m) - m.frame().position);
  TraceStep traced = {read.front().origin(), m.frames.size(), to_utf8(codes_of(read)), "", 0};
  step(m);
  const std::size_t shown = std::min(m.stacks.size(), TraceStep::kMaxItems);
  m.stacks.reach(shown);
  traced.stack = print_clipped(TraceStep::kMaxBytes,
                               [&](Output& output) { print_items(output, m.stacks.unfolded().last(shown)); });
  traced.items_left_out = m.stacks.size() - shown;
  m.environment.trace(traced);
}

}  // namespace rescheck::res::fast
