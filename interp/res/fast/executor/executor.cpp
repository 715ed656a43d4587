#include "interp/res/fast/executor/executor.hpp"

#include <algorithm>

#include "interp/core/errors.hpp"
#include "interp/res/fast/compiler/compiler.hpp"
#include "interp/res/fast/executor/data_instructions.hpp"

namespace rescheck::res::fast {
namespace {

/// Puts on the machine what compiled code had kept to itself when it came to an instruction.
[[gnu::noinline]] void hand_over(const Task& task, std::span<Instruction* const> calls, const Snapshot& state) {
  Machine& m = task.machine;
  for (auto item = state.stack.begin(); item != state.stack.end(); ++item) {
    const bool holds_reference = task.code.is_register(item->place) &&
                                 std::ranges::find(state.stack.begin(), item, item->place, &Item::place) == item;
    m.stacks.put(holds_reference ? *item->place : retain(*item->place));
  }
  // From here on the memory limit may strike, but no reference would be lost.
  Value* value = m.stacks.unfolded().last(state.stack.size()).data();
  for (const Item& item : state.stack) {
    if (item.is_boxed) *value = Value::of(adopt_items(m.heap, {value, 1}));
    ++value;
  }
  const auto start_frames = [&](std::span<const Block> blocks) {
    for (const Block& block : blocks) m.start_frame(block.text, block.label, block.position);
  };
  for (const Instruction* call : calls.subspan(1)) start_frames(call->before->callers);
  start_frames(state.blocks);
}

/// Turns a stub into a jump to its code, and lets the instruction that led to it go there directly. Null when the
/// epoch is over.
[[gnu::noinline]] Instruction* resolve_stub(const Task& task, Instruction* stub) {
  Names& names = task.machine.names;
  if (task.code.bytes() > task.max_code_bytes) names.end_epoch();
  if (names.is_stale()) return nullptr;
  Instruction* target = compile(task.machine, task.code, stub->before->state(), stub->resume);
  stub->op = Op::jump;
  stub->next = target;
  if (Instruction* source = stub->other) (source->next == stub ? source->next : source->other) = target;
  return names.is_stale() ? nullptr : target;
}

/// The item that a string pushes when it is just the name of some data, or else undefined. That is how a program reads
/// the namespace as an array, with a new string each time.
[[gnu::noinline]] Value data_named_by(const Machine& m, Value string) {
  const Value as_data = string.is_counted() ? Value::of(string.list()) : string;
  if (!is_string(as_data) || text_of(as_data).empty()) return Value::undefined();
  const auto [slot, length] = m.names.find(text_of(as_data));
  return length == text_of(as_data).size() && slot->value.is_data() ? slot->value : Value::undefined();
}

std::int64_t refuel(StepMeter& steps, std::int64_t spent) {
  steps.spend(spent);
  return static_cast<std::int64_t>(steps.until_check()) + 1;
}

#define RESCHECK_INLINE [[gnu::always_inline]] inline

/// The instructions that choose what runs next. Each moves `pc` there, or returns false when it fails. They are all
/// inlined into `execute`, so that the fields can live in registers.
struct Control {
  const Task& task;
  Machine& m;
  Instruction* pc;
  Instruction** calls_end;
  /// How many steps the meter last granted, and how many of them are left.
  std::int64_t granted;
  std::int64_t fuel = granted;

  RESCHECK_INLINE Execution leave() const {
    if (pc->op == Op::end_outermost) return {false, 0};
    const std::span calls(task.calls.data(), calls_end);
    hand_over(task, calls, *pc->before);
    return {true, calls.size()};
  }

  /// Every loop passes an instruction that does this, before it has changed anything.
  RESCHECK_INLINE void spend_step() {
    if (--fuel == 0) [[unlikely]] {
      fuel = granted = refuel(m.steps, granted);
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
    return pc->a->is_number() && branch(pc->a->bits() << 1 != 0);
  }

  RESCHECK_INLINE bool if_subtract() {
    spend_step();
    return instruction::subtract(m, *pc) && branch(pc->to->number() != 0);
  }

  RESCHECK_INLINE bool if_equal() {
    spend_step();
    return branch(instruction::take_equal(m, *pc));
  }

  RESCHECK_INLINE bool if_equal_numbers() {
    spend_step();
    return branch(pc->a->number() == pc->b->number());
  }

  RESCHECK_INLINE bool if_at_most() {
    spend_step();
    return instruction::is_ordered(*pc) && branch(pc->a->number() <= pc->b->number());
  }

  RESCHECK_INLINE bool jump() {
    spend_step();
    return go_to(pc->next);
  }

  RESCHECK_INLINE bool has_room_to_call() const { return calls_end != task.calls.data() + task.calls.size(); }

  RESCHECK_INLINE bool call() {
    spend_step();
    if (!has_room_to_call()) return false;
    *calls_end++ = pc;
    return go_to(pc->other);
  }

  RESCHECK_INLINE bool call_unknown() {
    spend_step();
    const Value callee = *pc->a;
    List* label = pc->b != nullptr ? pc->b->list() : nullptr;
    Instruction* entry = callee.is_counted() ? task.hot_spots.entry_for({callee.list(), label, 0}) : nullptr;
    if (!has_room_to_call()) return false;
    if (entry == nullptr) {
      const Value item = data_named_by(m, callee);
      if (!item.is_data()) return false;
      m.stacks.make_room();
      m.stacks.put(retain(item));
    }
    if (pc->is_given_a) m.heap.release(callee);
    if (pc->next != nullptr) *calls_end++ = pc;
    return entry != nullptr ? go_to(entry) : end_block();
  }

  RESCHECK_INLINE bool end_block() { return go_to((*--calls_end)->next); }

  RESCHECK_INLINE bool end_outermost() {
    if (!task.is_read_phase || m.frame().at_end()) return false;
    spend_step();
    m.stacks.make_room();
    m.stacks.put(m.frame().text->items[m.frame().position++]);
    ++calls_end;
    return go_to(task.entry);
  }

  RESCHECK_INLINE static bool give_way() { return false; }

  // NOLINTNEXTLINE(readability-make-member-function-const): it rewrites the code.
  RESCHECK_INLINE bool give_way_once() {
    pc->op = Op::compile;
    return false;
  }

  RESCHECK_INLINE bool compile() {
    Instruction* target = resolve_stub(task, pc);
    return target != nullptr && go_to(target);
  }
};

}  // namespace

// Each instruction ends in a jump of its own, which lets the processor learn what tends to follow it.
#define RESCHECK_DISPATCH goto* kAddresses[static_cast<std::size_t>(control.pc->op)];
#define RESCHECK_ADDRESS(name, can_fail) &&at_##name,
#define RESCHECK_DATA_STEP(name, can_fail)                                               \
  at_##name : if (!instruction::name(control.m, *control.pc)) [[unlikely]] goto stopped; \
  ++control.pc;                                                                          \
  RESCHECK_DISPATCH
#define RESCHECK_CONTROL_STEP(name, can_fail)                 \
  at_##name : if (!control.name()) [[unlikely]] goto stopped; \
  RESCHECK_DISPATCH

Execution execute(const Task& task) {
  Instruction outermost = {.op = Op::end_outermost, .next = &outermost};
  task.calls.front() = &outermost;
  Control control = {task, task.machine, task.entry, task.calls.data() + 1, refuel(task.machine.steps, 0)};
  try {
    static const std::array kAddresses = {RESCHECK_DATA_OPS(RESCHECK_ADDRESS) RESCHECK_CONTROL_OPS(RESCHECK_ADDRESS)};
    RESCHECK_DISPATCH
    RESCHECK_DATA_OPS(RESCHECK_DATA_STEP)
    RESCHECK_CONTROL_OPS(RESCHECK_CONTROL_STEP)
  stopped:;
  } catch (const ProgramError&) {
    // The operator has changed nothing, so the stepper can run into the same error and say where it is.
  } catch (...) {
    control.leave();
    throw;
  }
  const Execution done = control.leave();
  task.machine.steps.spend(control.granted - control.fuel);
  return done;
}

}  // namespace rescheck::res::fast
