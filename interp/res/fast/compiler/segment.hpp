#pragma once

#include <initializer_list>

#include "interp/res/fast/compiler/code.hpp"

namespace rescheck::res::fast {

/// A straight run of instructions in the making, and the state that they lead to. Shuffling that state's stack costs
/// nothing at run time. Each result gets a scratch register of its own, so no instruction overwrites a live one.
class Segment {
 public:
  Segment(Code& home_code, State start);

  Code& code;
  State state;

  Item& from_top(std::size_t places) { return state.stack[state.stack.size() - 1 - places]; }
  void push_constant(Value value) { state.stack.push_back(code.constant(value)); }
  [[nodiscard]] bool is_named(const Value* place) const;

  /// Pops from the real stack until the state has this many items.
  void reach(std::size_t count);
  /// Like `reach`, and makes real lists of any of them that are boxed.
  void reach_unboxed(std::size_t count);
  void unbox(Item& item);
  /// Pushes to the real stack until the state has no more than this many items.
  void spill(std::size_t kept = 0);
  void drop(std::size_t count = 1);
  /// Gives the items that borrow from a variable their own copy, before the variable changes.
  void detach_from(Value* variable);

  Instruction& emit(Instruction instruction);

  /// Emits an instruction that replaces the top `consumed` items by some results. Its operands `a` and `b` are among
  /// those items, with the types that it checks for, and the rest of them are constants.
  void operate(Op op, std::size_t consumed, Item a, Item b, std::initializer_list<Item> results);

  /// An instruction that a later one may be merged into, counted from the last, or null.
  Instruction* recent(std::size_t places = 0);
  void retract() { instructions_.pop_back(); }

  /// Moves the stack into a layout that accepts it, after which every scratch register is free.
  void adopt_layout(const std::vector<Item>& layout);
  /// Has results computed straight into their homes where that is safe, but for the top `ignored` items.
  void steer_home(std::size_t ignored);

  [[nodiscard]] bool is_empty() const { return instructions_.empty(); }
  [[nodiscard]] bool is_nearly_full() const;

  struct Entries {
    Instruction* start;
    /// Just after `adopt_layout`.
    Instruction* body;
  };
  Entries finish();

 private:
  struct Move {
    Value* to;
    Value* from;
    bool is_copy;
  };

  Value* new_scratch() { return code.scratch(scratch_used_++); }
  /// Whether removing this one item would leave a register's reference to no one.
  [[nodiscard]] bool is_last_holder(const Item& item) const;
  void emit_move(const Move& move);
  void emit_parallel(std::vector<Move> moves);

  std::vector<Instruction> instructions_;
  std::size_t body_ = 0;
  std::size_t scratch_used_ = 0;
};

}  // namespace rescheck::res::fast
