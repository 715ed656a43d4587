#pragma once

#include <initializer_list>

#include "interp/res/fast/compiler/code.hpp"

namespace rescheck::res::fast {

/// A straight run of instructions in the making, and the state that they lead to. Shuffling that state's stack costs
/// nothing at run time. Each result gets a scratch register of its own, so no instruction overwrites a live one.
///
/// Reference counts are worked out here, while compiling. A register owns one reference for as long as any item names
/// it, so `:` emits nothing. When the last such item goes, the reference must go too: to an instruction that consumes
/// it, to the real stack, or to a `release`.
class Segment {
 public:
  /// `misses` is how many guards have failed for the first name, if the segment is a side exit.
  Segment(Code& cache, State start, std::uint8_t misses);

  Code& code;
  State state;
  /// The place whose number the branch that leads here has left in the processor's register, or null.
  Value* last_result = nullptr;

  // The virtual stack, in virtual_stack.cpp.

  /// Here and below, `places` is a depth in the stack, with 0 for the top. It has nothing to do with `Item::place`.
  Item& from_top(std::size_t places) { return state.stack[state.stack.size() - 1 - places]; }
  void push_constant(Value value) { state.stack.push_back(code.constant(value)); }
  /// How many times the items name a place.
  [[nodiscard]] std::size_t uses_of(const Value* place) const;
  [[nodiscard]] bool is_live(const Value* place) const { return uses_of(place) > 0; }
  /// How many items lie above the base of a virtual `(`, or in all if there is none.
  [[nodiscard]] std::size_t items_in_reach() const;
  /// The base of the innermost `(`, if that is virtual.
  Item* virtual_base();
  /// Takes an item from its list with `slice_first` or `slice_last`, and puts that under the top `places`.
  void take_from_base(Op op, std::size_t places);

  /// Pops from the real stack, or takes from a virtual base, until so many items are in reach. It invalidates any
  /// `Item&`.
  void load(std::size_t count);
  /// Like `load`, and materialises them.
  void load_values(std::size_t count);
  /// Makes the list that an item describes, if it is not a plain value already.
  void materialise(Item& item);
  /// Pushes to the real stack until no more than so many items are virtual.
  void spill(std::size_t kept = 0);
  /// Removes items, and releases each register that they were the last to name.
  void drop(std::size_t count = 1);
  /// Gives the items that borrow from a variable their own copy, before the variable changes.
  void detach_from(Value* variable);
  /// Spills and materialises until every item fits a register.
  void fit_into_registers();

  // Instructions, in segment.cpp.

  /// Gives the instruction a snapshot of the present state, if it can fail and has none. So call it before changing the
  /// stack. The next `emit` invalidates the `Instruction&` that it gives.
  Instruction& emit(Instruction instruction);

  /// Emits an instruction that replaces the top `taken` items by some results. It consumes each operand that nothing
  /// else needs. The operands have the types that it checks for, and cover every register of those items.
  /// They become `a`, `b` and `c`, and the results get new scratch registers as `to` and `to_top`.
  void operate(Instruction instruction, std::size_t taken, std::initializer_list<Item> operands,
               std::initializer_list<Item> results);
  /// The same for `pack`, whose operands are the `count` items under the top `above`.
  void pack(std::size_t count, std::size_t above, std::size_t taken);

  /// An instruction that a later one may be fused with, counted from the last, or null.
  Instruction* recent(std::size_t places = 0);
  /// Takes back the last instructions.
  void retract(std::size_t count = 1) { instructions_.resize(instructions_.size() - count); }

  /// The instruction that made the number at `greater` by adding 1 to that at `lesser`, or null.
  Instruction* increment_from(const Value* lesser, const Value* greater);

  /// A register that nothing in this segment has used. `is_nearly_full` sees to it that there is one.
  Value* new_scratch() { return code.scratch(scratch_used_++); }

  /// How many guards have failed on the way to the name that is being compiled. Only the first name that could
  /// speculate asks this of a side exit, so it reads 0 from then on.
  std::uint8_t take_misses() { return std::exchange(misses_, 0); }

  /// In a side exit, no guard may take over an earlier snapshot. That could be the one that the exit starts from, and
  /// then the same guard would be compiled, and fail, without end.
  [[nodiscard]] bool is_side_exit() const { return is_side_exit_; }

  /// Code is compiled just before it first runs, so until something is emitted, every place holds the value that the
  /// code is about to meet.
  [[nodiscard]] bool is_empty() const { return instructions_.empty(); }
  /// Ends the segment with a stub, so that the compiler comes back to this name when it can see those values.
  void defer(std::uint8_t misses) { emit({.op = Op::compile, .resume = Resume::in_line, .misses = misses}); }
  /// Whether the last instruction is a control instruction, after which no more can be emitted.
  [[nodiscard]] bool has_ended() const { return !is_empty() && instructions_.back().op >= Op::if_nonzero; }
  /// Whether a version starts here, with no instruction yet.
  [[nodiscard]] bool is_at_version() const { return state.unshared_segments == 0 && instructions_.size() == body_; }
  /// Whether the segment must end now, so as not to run out of scratch registers.
  [[nodiscard]] bool is_nearly_full() const;

  struct Entries {
    Instruction* start;
    /// Just after the moves of `adopt_layout`. A version is entered here.
    Instruction* body;
  };
  /// `stub` is the instruction that the segment was compiled for, if any.
  Entries install(Instruction* stub);

  // Registers, in register_allocation.cpp.

  /// Moves the stack into a layout that accepts it, after which every scratch register is free.
  void adopt_layout(const std::vector<Item>& layout);
  /// Has results computed straight into their home registers where that is safe, which saves the moves of the next
  /// `adopt_layout`. The top `ignored` items will be gone by then.
  void coalesce(std::size_t ignored);

 private:
  struct Move {
    Value* to;
    Value* from;
    /// Whether `to` needs a reference of its own, rather than the one that `from` has.
    bool is_copy;
  };

  /// Whether removing this one use would leave a register's reference to no one.
  [[nodiscard]] bool is_last_use(const Value* place) const { return code.is_register(place) && uses_of(place) == 1; }
  void emit_operation(Instruction instruction, std::size_t taken, std::span<const Item> operands,
                      std::initializer_list<Item> results);
  void emit_move(const Move& move);
  void emit_parallel(std::vector<Move> moves);

  /// For listings.
  Block start_;
  std::vector<Instruction> instructions_;
  /// Where the instructions after `adopt_layout` start. Other paths jump there, so nothing is fused across it.
  std::size_t body_ = 0;
  std::size_t scratch_used_ = 0;
  std::uint8_t misses_;
  bool is_side_exit_;
};

}  // namespace rescheck::res::fast
