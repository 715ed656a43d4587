#include "interp/res/fast/compiler/segment.hpp"

#include <algorithm>

#include "interp/res/fast/compiler/peepholes.hpp"

namespace rescheck::res::fast {

Segment::Segment(Code& cache, State start, std::uint8_t misses)
    : code(cache), state(std::move(start)), start_(state.blocks.back()), misses_(misses), is_side_exit_(misses > 0) {
  ++state.unshared_segments;
  // A segment that goes on from another inherits its scratch registers, and must hand out only those above them.
  for (Item& item : state.stack) {
    for (Value** place : item.places()) {
      if (code.is_scratch(*place))
        scratch_used_ = std::max(scratch_used_, static_cast<std::size_t>(*place - code.scratch(0)) + 1);
    }
  }
}

Instruction& Segment::emit(Instruction instruction) {
  if (info_of(instruction.op).failure != Failure::never && instruction.before == nullptr)
    instruction.before = code.snapshot(state);
  return instructions_.emplace_back(instruction);
}

void Segment::operate(Instruction instruction, std::size_t taken, std::initializer_list<Item> operands,
                      std::initializer_list<Item> results) {
  const std::array fields = {&instruction.a, &instruction.b, &instruction.c};
  for (std::size_t index = 0; index < operands.size(); ++index) *fields.at(index) = std::data(operands)[index].place;
  emit_operation(instruction, taken, operands, results);
}

void Segment::pack(std::size_t count, std::size_t above, std::size_t taken) {
  const auto end = state.stack.end() - static_cast<std::ptrdiff_t>(above);
  const std::vector<Item> operands(end - static_cast<std::ptrdiff_t>(count), end);
  std::vector<Value*> places;
  places.reserve(count);
  for (const Item& item : operands) places.push_back(item.place);
  emit_operation(
      {.op = Op::pack, .count = static_cast<std::uint8_t>(count), .items = code.persist<Value*>(places).data()}, taken,
      operands, {{.type = Type::list}});
}

void Segment::emit_operation(Instruction instruction, std::size_t taken, std::span<const Item> operands,
                             std::initializer_list<Item> results) {
  // The snapshot must still have the operands. Once they are off the stack, `is_live` tells what else needs them.
  if (instruction.before == nullptr) instruction.before = code.snapshot(state);
  state.stack.resize(state.stack.size() - taken);
  std::vector<Value*> to_release;
  for (std::size_t index = 0; index < operands.size(); ++index) {
    const Item& operand = operands[index];
    // The instruction checks the type, so other uses of the same value need not.
    for (Item& item : state.stack) {
      if (item.place == operand.place && item.type == Type::any) item.type = operand.type;
    }
    // Only a register has a reference to give, and only when no item needs it any more.
    if (!operand.may_be_counted() || !code.is_register(operand.place) || is_live(operand.place)) continue;
    // A list that is two of the operands must not pass for one that nothing else can see.
    if (std::ranges::count(operands, operand.place, &Item::place) == 1) {
      instruction.set_consumes(index);
    } else if (std::ranges::count(to_release, operand.place) == 0) {
      to_release.push_back(operand.place);
    }
  }
  for (Item result : results) {
    result.place = (instruction.to == nullptr ? instruction.to : instruction.to_top) = new_scratch();
    state.stack.push_back(result);
  }
  emit(instruction);
  for (Value* place : to_release) emit({.op = Op::release, .a = place});
}

Instruction* Segment::recent(std::size_t places) {
  return instructions_.size() > body_ + places ? &instructions_[instructions_.size() - 1 - places] : nullptr;
}

Instruction* Segment::increment_from(const Value* lesser, const Value* greater) {
  const Value* one = code.constant(Value::of(1)).place;
  for (std::size_t places = 0; recent(places) != nullptr; ++places) {
    Instruction& each = *recent(places);
    // A variable may have been written since the addition, which then says nothing of its present value.
    if (each.to == lesser || each.to_top == lesser) return nullptr;
    if (each.to != greater) continue;
    const bool adds_one = (each.a == lesser && each.b == one) || (each.a == one && each.b == lesser);
    return (each.op == Op::add && adds_one) || (each.op == Op::next_index && each.a == lesser) ? &each : nullptr;
  }
  return nullptr;
}

bool Segment::is_nearly_full() const {
  // One more name and then the move into a layout must fit, and each may need three registers an item.
  return scratch_used_ + 6 * State::kMaxItems > Code::kScratchCount;
}

Segment::Entries Segment::install(Instruction* stub) {
  pack_prefixes(code, instructions_, body_);
  last_result = chain_arithmetic(std::span(instructions_).subspan(body_), last_result);
  Instruction* start = code.install(instructions_, start_, stub);
  // A stub remembers what leads to it, so that this can be linked straight to the stub's code.
  Instruction& last = start[instructions_.size() - 1];
  for (Instruction* successor : {last.next, last.other, last.next_with_item}) {
    const bool is_new_stub =
        successor != nullptr && successor->op == Op::compile && successor->resume <= Resume::after_choice;
    if (!is_new_stub || successor->other != nullptr) continue;
    successor->other = &last;
    successor->a = last_result;
  }
  return {start, start + body_};
}

}  // namespace rescheck::res::fast
