#include "interp/res/fast/executor/executor.hpp"

#include <algorithm>

#include "interp/core/errors.hpp"
#include "interp/res/fast/compiler/compiler.hpp"
#include "interp/res/fast/executor/arithmetic_instructions.hpp"
#include "interp/res/fast/executor/deoptimisation.hpp"
#include "interp/res/fast/executor/list_instructions.hpp"
#include "interp/res/fast/executor/name_instructions.hpp"
#include "interp/res/fast/executor/scalar_instructions.hpp"

namespace rescheck::res::fast {
namespace {

/// The code for a stub or for a guard's side exit. Null when the epoch is over, with `cause` as it was.
[[gnu::noinline]] Instruction* compile_for(const Task& task, Instruction* cause) {
  Names& names = task.machine.names;
  if (task.code.bytes() > task.max_code_bytes) names.end_epoch();
  if (names.is_stale()) return nullptr;
  const Instruction original = *cause;
  Instruction* target = compile(task.machine, task.code, cause->before->state(), cause);
  if (!names.is_stale()) return target;
  *cause = original;
  return nullptr;
}

/// Turns a stub into a jump to its code, and links the instruction that led to it straight there.
[[gnu::noinline]] Instruction* resolve_stub(const Task& task, Instruction* stub) {
  Instruction* target = compile_for(task, stub);
  if (target == nullptr || target == stub) return target;
  task.code.set_op(*stub, Op::jump);
  stub->next = target;
  if (Instruction* source = std::exchange(stub->other, nullptr)) {
    for (Instruction** link : {&source->next, &source->other, &source->next_with_item}) {
      if (*link == stub) *link = target;
    }
  }
  return target;
}

/// Reports the steps spent, and gives how many more can be spent before the meter wants to hear of them.
std::int64_t refuel(StepMeter& steps, std::int64_t spent) {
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
  Instruction** calls_limit;
  /// How many steps the meter last granted.
  std::int64_t granted;
  void* const* handlers = nullptr;
};

/// The instructions that choose what runs next. Each moves `pc` there, or returns false when it fails. They are all
/// inlined into `dispatch`, so that the fields can live in registers.
struct Control {
  const Task& task;
  Machine& m;
  Progress& progress;
  Instruction* pc;
  /// How many of the granted steps are left.
  std::int64_t fuel;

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

  /// Every loop passes an instruction that does this, before it has changed anything.
  RESCHECK_INLINE void spend_step() {
    if (--fuel == 0) [[unlikely]] {
      progress.pc = pc;
      fuel = progress.granted = refuel(m.steps, progress.granted);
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
    double difference = 0;
    RESCHECK_REQUIRE(instruction::subtract(*pc, difference));
    return branch(difference != 0);
  }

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

  RESCHECK_INLINE bool call() {
    spend_step();
    RESCHECK_REQUIRE(has_room_to_call());
    *progress.calls_end++ = pc;
    return go_to(pc->other);
  }

  RESCHECK_INLINE bool call_unknown() {
    spend_step();
    const Value callee = *pc->a;
    List* label = pc->b != nullptr ? pc->b->list() : nullptr;
    RESCHECK_REQUIRE(callee.is_counted() && callee.list()->is_flat() && has_room_to_call());
    Instruction* entry = task.hot_spots.entry_for({callee.list(), label, 0});
    RESCHECK_REQUIRE(entry != nullptr);
    if (pc->consumes(0)) m.heap.release(callee);
    if (pc->next != nullptr) *progress.calls_end++ = pc;
    return go_to(entry);
  }

  RESCHECK_INLINE bool end_block() { return go_to((*--progress.calls_end)->next); }

  RESCHECK_INLINE bool return_item() {
    *pc->to = instruction::owned(*pc->a, pc->consumes(0));
    return go_to((*--progress.calls_end)->next_with_item);
  }

  RESCHECK_INLINE bool end_outermost() {
    if (!task.is_read_phase || m.frame().at_end()) return false;
    progress.pc = pc;
    spend_step();
    m.stacks.make_room();
    m.stacks.put(m.frame().text->items[m.frame().position++]);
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
    Instruction* target = resolve_stub(task, pc);
    return target != nullptr && go_to(target);
  }
};

// Each instruction ends in a jump of its own, which lets the processor learn what tends to follow it. Clearing `last`
// tells the compiler that it need not be saved across a call.
// clang-format off
#define RESCHECK_DISPATCH goto* control.pc->handler;
#define RESCHECK_ADDRESS(name, failure, operands, effect) &&at_##name,
#define RESCHECK_DATA_STEP(name, failure, operands, effect)                           \
  at_##name:                                                                          \
    if (!noexcept(instruction::name(control.m, *control.pc))) progress.pc = control.pc; \
    if (instruction::name(control.m, *control.pc)) [[likely]] {                       \
      ++control.pc;                                                                   \
    } else if (!control.take_side_exit<Op::name>()) {                                 \
      goto stopped;                                                                   \
    }                                                                                 \
    last = 0;                                                                         \
    RESCHECK_DISPATCH
#define RESCHECK_ARITHMETIC_STEP(name, failure, operands, effect)                     \
  at_##name:                                                                          \
    if (!instruction::name(*control.pc, last)) [[unlikely]] goto stopped;             \
    ++control.pc;                                                                     \
    RESCHECK_DISPATCH
#define RESCHECK_CONTROL_STEP(name, failure, operands, effect)                        \
  at_##name:                                                                          \
    if (!control.name()) [[unlikely]] goto stopped;                                   \
    last = 0;                                                                         \
    RESCHECK_DISPATCH
// clang-format on

/// Runs instructions until one fails, and gives the steps that it has not yet reported. Only a function can take the
/// addresses of its own labels, so with no task it just tells those.
// NOLINTNEXTLINE(readability-function-cognitive-complexity): it counts every expansion of the macros.
[[gnu::noinline]] std::int64_t dispatch(const Task* task, Progress& progress) {
  static const std::array kHandlers = {RESCHECK_OPS(RESCHECK_ADDRESS)};
  progress.handlers = kHandlers.data();
  if (task == nullptr) return 0;
  Control control = {*task, task->machine, progress, task->entry, progress.granted};
  double last = 0;
  RESCHECK_DISPATCH
  RESCHECK_DATA_OPS(RESCHECK_DATA_STEP)
  RESCHECK_ARITHMETIC_OPS(RESCHECK_ARITHMETIC_STEP)
  RESCHECK_CONTROL_OPS(RESCHECK_CONTROL_STEP)
stopped:
  progress.pc = control.pc;
  return progress.granted - control.fuel;
}

/// Hands the machine back, at the instruction that stopped.
Execution leave(const Task& task, const Progress& progress) {
  if (progress.pc->op == Op::end_outermost) return {false, 0};
  const std::span calls(task.calls.data(), progress.calls_end);
  // The outermost call has no blocks of its own, and is gone already if the limit struck on the way out.
  restore_machine(task.machine, task.code, calls.subspan(calls.empty() ? 0 : 1), *progress.pc->before);
  return {true, calls.size()};
}

}  // namespace

std::span<void* const> handlers() {
  Progress progress = {};
  dispatch(nullptr, progress);
  return {progress.handlers, kOps.size()};
}

Execution execute(const Task& task) {
  task.calls.front() = task.code.outermost_call();
  Progress progress = {task.entry, task.calls.data() + 1, std::to_address(task.calls.end()),
                       refuel(task.machine.steps, 0)};
  std::int64_t unreported = 0;
  try {
    unreported = dispatch(&task, progress);
  } catch (const ProgramError&) {
    // The operator has changed nothing, so the stepper can run into the same error and say where it is.
  } catch (...) {
    leave(task, progress);
    throw;
  }
  const Execution done = leave(task, progress);
  task.machine.steps.spend(unreported);
  return done;
}

}  // namespace rescheck::res::fast
