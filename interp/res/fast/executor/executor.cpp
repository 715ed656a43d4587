// The dispatch loop. It is one function with a label for each opcode, made from the list in compiler/opcodes.hpp. The
// instructions themselves are small functions in the *_instructions.hpp headers, which are inlined at those labels.

#include "interp/res/fast/executor/executor.hpp"

#include <array>
#include <memory>

#include "interp/core/errors.hpp"
#include "interp/res/fast/executor/arithmetic_instructions.hpp"
#include "interp/res/fast/executor/control_instructions.hpp"
#include "interp/res/fast/executor/deoptimisation.hpp"
#include "interp/res/fast/executor/list_instructions.hpp"
#include "interp/res/fast/executor/name_instructions.hpp"
#include "interp/res/fast/executor/scalar_instructions.hpp"

namespace rescheck::res::fast {
namespace {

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
    control.last = 0;                                                                 \
    RESCHECK_DISPATCH
#define RESCHECK_ARITHMETIC_STEP(name, failure, operands, effect)                     \
  at_##name:                                                                          \
    if (!instruction::name(*control.pc, control.last)) [[unlikely]] goto stopped;     \
    ++control.pc;                                                                     \
    RESCHECK_DISPATCH
#define RESCHECK_CONTROL_STEP(name, failure, operands, effect)                        \
  at_##name:                                                                          \
    if (!control.name()) [[unlikely]] goto stopped;                                   \
    if (!keeps_last_result(Op::name) && Op::name != Op::compile) control.last = 0;    \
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
  RESCHECK_DISPATCH
  RESCHECK_DATA_OPS(RESCHECK_DATA_STEP)
  RESCHECK_ARITHMETIC_OPS(RESCHECK_ARITHMETIC_STEP)
  RESCHECK_CONTROL_OPS(RESCHECK_CONTROL_STEP)
stopped:
  progress.pc = control.pc;
  return progress.granted - control.fuel;
}

/// Hands the machine back, at the instruction that stopped. At `end_outermost` nothing is virtual any more.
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
    // A limit. Its report needs the frames, and a session may go on afterwards.
    leave(task, progress);
    throw;
  }
  // The steps are reported last, since that can throw, and the machine must be whole by then.
  const Execution done = leave(task, progress);
  task.machine.steps.spend(unreported);
  return done;
}

}  // namespace rescheck::res::fast
