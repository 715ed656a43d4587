#pragma once

#include <optional>

#include "interp/res/fast/compiler/segment.hpp"
#include "interp/res/fast/stepper/machine.hpp"

namespace rescheck::res::fast {

/// Reads names into one segment, by running them on the virtual stack. Until a name is done with, the state stays at
/// its start, where the stepper would redo it.
///
/// A name that speculates is compiled again each time that its guard fails, with `misses` one higher. The count picks
/// the next thing to try, and the last choice has no guard, so the chain of side exits ends.
class SegmentCompiler {
 public:
  SegmentCompiler(Machine& m, Code& code, const State& state, std::uint8_t misses) : m_(m), s_(code, state, misses) {}

  /// `stub` may be overwritten by the code.
  Instruction* run(Resume resume, Instruction* stub);

 private:
  std::vector<Block>& blocks() { return s_.state.blocks; }
  Block& block() { return blocks().back(); }
  /// Whether a call from this name is a tail call.
  bool is_last_name() { return name_end_ == block().text->size; }
  /// Moves past the name. A snapshot from before this would have the stepper run the name again.
  void finish_name() { block().position = name_end_; }

  // Names and branches, in compiler.cpp.
  bool should_share_code();
  Instruction* start_at_version();
  Segment::Entries compile_body(Instruction* stub);
  bool continues_table();
  /// Ends the segment, so that other paths can join this one.
  void jump_to_version();
  void deoptimise() { s_.emit({.op = Op::deoptimise}); }
  /// For a name that may compile better once the stepper has run it. True if it has ended the segment for that, and
  /// false when that has been tried.
  bool retry_after_stepper();
  void compile_name();
  Item variable(Slot& slot);
  void compile_builtin(Builtin builtin);
  void compile_literal(Builtin builtin);
  void call_builtin(Builtin builtin);
  void compile_choice();
  void branch();
  /// The item so many places down, if it is a constant string.
  std::optional<Value> known_string(std::size_t places);

  // The block stack, in compile_calls.cpp.
  /// A tail `E` passes the label on, and any other starts a block with none.
  List* inherited_label() { return is_last_name() ? block().label : nullptr; }
  Value* constant_for(List* label) { return label != nullptr ? s_.code.constant(Value::of(label)).place : nullptr; }
  void compile_exec();
  void compile_exec_labelled();
  void call_item(List* label, std::size_t places, std::uint8_t misses);
  void call_operator_in(Slot& slot);
  void compile_unstable_name(Values rest);
  std::optional<Value> guard_code(Value* place, std::uint8_t misses);
  bool make_code_known(std::size_t places, std::uint8_t misses);
  void call_known(Value string, List* label, std::size_t operand_count);
  bool may_inline(Code::Text& text);
  void call_unknown(Value* callee, List* label, std::size_t operand_count);
  void end_with_call(const Instruction& instruction);
  void return_to_blocks(Instruction& call);
  void compile_return();
  void compile_return_to_label();
  void compile_delay();

  // The namespace, in compile_paths.cpp.
  /// Calls a built-in that may break what the code assumes, and then checks whether it has.
  void change_names(Builtin builtin);
  Slot* slot_at(const Value& constant);
  Slot* known_slot();
  void compile_store();
  /// Removes the top item, and emits the `move` or `store` that writes it to a variable.
  void store_top(Value* variable, Op op);
  void compile_make_operator();
  std::optional<Op> lookup_for_top(std::uint8_t misses);
  void emit_on_path(Op op, std::uint8_t misses);

  Machine& m_;
  Segment s_;
  /// Where the name that is being compiled ends, in the running block.
  std::uint32_t name_end_ = 0;
  /// Whether the stepper has had its one turn at the name that is being compiled.
  bool is_retry_ = false;
  /// The blocks as each tail call so far has left them.
  std::vector<std::vector<Block>> after_tail_calls_;
};

}  // namespace rescheck::res::fast
