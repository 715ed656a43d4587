#pragma once

// The instructions that choose what runs next. compiler/opcodes.hpp says what each does.

#include "interp/res/fast/executor/arithmetic_instructions.hpp"
#include "interp/res/fast/executor/linking.hpp"
#include "interp/res/fast/executor/scalar_instructions.hpp"

namespace rescheck::res::fast {

/// Reports the steps spent, and gives how many more can be spent before the meter wants to hear of them. The last step
/// of those is the one that makes the meter poll, or throw at its limit.
inline std::int64_t refuel(StepMeter& steps, std::int64_t spent) {
  steps.spend(spent);
  return static_cast<std::int64_t>(steps.until_check()) + 1;
}

/// How far compiled code has got. It is kept apart from the dispatch loop, which then needs no handler for exceptions
/// and can hold the current instruction in a register.
struct Progress {
  /// The last instruction that could throw, or the one that failed.
  Instruction* pc;
  /// The top of the call stack, which holds the `call` instructions that are under way.
  Instruction** calls_end;
  /// Where that stack is full.
  Instruction** calls_limit;
  /// How many steps the meter last granted.
  std::int64_t granted;
  /// Only for `handlers()`, which has no other way to get them out of the loop.
  void* const* handlers = nullptr;
};

/// Each instruction moves `pc` on, or returns false when it fails. They are all inlined into the dispatch loop, so that
/// the fields can live in registers.
struct Control {
  const Task& task;
  Machine& m;
  Progress& progress;
  Instruction* pc;
  /// How many of the granted steps are left.
  std::int64_t fuel;
  /// The last result of arithmetic.
  double last = 0;

  /// Calls a function with `last` set aside. If that lived across the call, the compiler would keep it in memory for
  /// the whole loop.
  template <class Function>
  RESCHECK_INLINE auto keeping_last(Function function) {
    const volatile double saved = last;
    const auto result = function();
    last = saved;
    return result;
  }

  /// What a failed instruction does. False unless it is a guard, whose side exit can run.
  template <Op kOp>
  RESCHECK_INLINE bool take_side_exit() {
    if constexpr (info_of(kOp).failure != Failure::side_exit) return false;
    if (pc->other == nullptr) [[unlikely]] {
      progress.pc = pc;
      pc->other = compile_for(task, pc);
    }
    return pc->other != nullptr && go_to(pc->other);
  }

  /// Every loop passes an instruction that does this, before it has changed anything. A step here is a branch, a jump
  /// or a call, and not a name as in the stepper.
  RESCHECK_INLINE void spend_step() {
    if (--fuel == 0) [[unlikely]] {
      progress.pc = pc;
      fuel = progress.granted =
          keeping_last([steps = &m.steps, spent = progress.granted] { return refuel(*steps, spent); });
    }
  }

  RESCHECK_INLINE bool go_to(Instruction* target) {
    pc = target;
    return true;
  }

  RESCHECK_INLINE bool branch(bool condition) {
    if (!condition) return go_to(pc->other);
    // Without this the compiler may pick the target by a conditional move, and all that follows would wait for it.
    asm volatile("");
    return go_to(pc->next);
  }

  RESCHECK_INLINE bool if_nonzero() {
    spend_step();
    RESCHECK_REQUIRE(pc->a->is_number());
    // The shift drops the sign, since -0 is zero too.
    return branch(pc->a->bits() << 1 != 0);
  }

  RESCHECK_INLINE bool if_subtract() {
    spend_step();
    const double difference = pc->a->number() - pc->b->number();
    if (std::isnan(difference)) [[unlikely]] {
      RESCHECK_REQUIRE(keeping_last([i = pc] { return instruction::are_numbers(*i); }));
      return instruction::set_result(*pc, Value::of(instruction::kNan)) && branch(true);
    }
    *pc->to = Value::of(difference);
    return branch(difference != 0);
  }

  /// Comparing lists spends steps and can make them flat, so it can reach a limit.
  RESCHECK_INLINE bool if_equal() {
    spend_step();
    progress.pc = pc;
    return branch(instruction::test_equal(m, *pc));
  }

  RESCHECK_INLINE bool if_equal_numbers() {
    spend_step();
    return branch(pc->a->number() == pc->b->number());
  }

  RESCHECK_INLINE bool if_equal_symbol() {
    spend_step();
    return branch(pc->b->equals_symbol(*pc->a));
  }

  RESCHECK_INLINE bool if_empty() {
    spend_step();
    return branch(pc->a->is_counted() && pc->a->list()->size == 0);
  }

  RESCHECK_INLINE bool if_at_most() {
    spend_step();
    const auto [left, right] = instruction::sides_of(*pc);
    RESCHECK_REQUIRE(!std::isunordered(left, right));
    return branch(left <= right);
  }

  RESCHECK_INLINE bool jump() {
    spend_step();
    return go_to(pc->next);
  }

  RESCHECK_INLINE bool has_room_to_call() const { return progress.calls_end != progress.calls_limit; }

  /// A call pushes only its own address. That leads to the code to return to, and to the blocks that wait.
  RESCHECK_INLINE bool call() {
    spend_step();
    RESCHECK_REQUIRE(has_room_to_call());
    *progress.calls_end++ = pc;
    return go_to(pc->other);
  }

  /// It finds the callee where the stepper would. On a miss the stepper makes the call, which heats the callee up.
  RESCHECK_INLINE bool call_unknown() {
    spend_step();
    const Value callee = *pc->a;
    List* label = pc->b != nullptr ? pc->b->list() : nullptr;
    RESCHECK_REQUIRE(callee.is_counted() && callee.list()->is_flat() && has_room_to_call());
    Instruction* entry = task.hot_spots.entry_for({callee.list(), label, 0});
    RESCHECK_REQUIRE(entry != nullptr);
    // The callee's code has its own reference to its text.
    if (pc->consumes(0)) m.heap.release(callee);
    // A tail call pushes nothing, so the callee returns to where this block would have.
    if (pc->next != nullptr) *progress.calls_end++ = pc;
    return go_to(entry);
  }

  RESCHECK_INLINE bool end_block() { return go_to((*--progress.calls_end)->next); }

  RESCHECK_INLINE bool return_item() {
    *pc->to = instruction::owned(*pc->a, pc->consumes(0));
    return go_to((*--progress.calls_end)->next_with_item);
  }

  /// For a readmode, this does what the stepper would between two characters, and starts the same code again.
  RESCHECK_INLINE bool end_outermost() {
    if (!task.is_read_phase || m.frame().at_end()) return false;
    progress.pc = pc;
    spend_step();
    m.stacks.make_room();
    m.stacks.put(m.frame().text->items[m.frame().position++]);
    // The return has popped the outermost call, which the next character needs again.
    ++progress.calls_end;
    return go_to(task.entry);
  }

  RESCHECK_INLINE static bool deoptimise() { return false; }

  // NOLINTNEXTLINE(readability-make-member-function-const): it rewrites the code.
  RESCHECK_INLINE bool deoptimise_once() {
    task.code.set_op(*pc, Op::compile);
    return false;
  }

  RESCHECK_INLINE bool compile() {
    progress.pc = pc;
    Instruction* target = keeping_last([whole = &task, stub = pc] { return resolve_stub(*whole, stub); });
    return target != nullptr && go_to(target);
  }
};

}  // namespace rescheck::res::fast
