#include "interp/res/fast/compiler/segment.hpp"

#include <algorithm>

namespace rescheck::res::fast {

Segment::Segment(Code& home_code, State start) : code(home_code), state(std::move(start)) {
  for (const Item& item : state.stack) {
    if (!code.is_scratch(item.place)) continue;
    scratch_used_ = std::max(scratch_used_, static_cast<std::size_t>(item.place - code.scratch(0)) + 1);
  }
}

bool Segment::is_named(const Value* place) const {
  return std::ranges::find(state.stack, place, &Item::place) != state.stack.end();
}

bool Segment::is_last_holder(const Item& item) const {
  return code.is_register(item.place) && std::ranges::count(state.stack, item.place, &Item::place) == 1;
}

void Segment::reach(std::size_t count) {
  while (state.stack.size() < count) {
    Value* place = new_scratch();
    if (Instruction* last = recent(); last != nullptr && last->op == Op::pop) {
      last->op = Op::pop_two;
      last->to_top = std::exchange(last->to, place);
    } else {
      emit({.op = Op::pop, .to = place});
    }
    state.stack.insert(state.stack.begin(), {.place = place});
    state.since = nullptr;
  }
}

void Segment::reach_unboxed(std::size_t count) {
  reach(count);
  for (std::size_t places = 0; places < count; ++places) unbox(from_top(places));
}

void Segment::unbox(Item& item) {
  if (!item.is_boxed) return;
  item = {emit({.op = Op::box, .is_given_a = is_last_holder(item), .a = item.place, .to = new_scratch()}).to,
          Type::list};
}

void Segment::spill(std::size_t kept) {
  for (; state.stack.size() > kept; state.stack.erase(state.stack.begin())) {
    Item& item = state.stack.front();
    unbox(item);
    Instruction* last = recent();
    if (item.may_be_counted() && !is_last_holder(item)) {
      emit({.op = Op::push_copy, .a = item.place});
    } else if (last != nullptr && last->op == Op::push) {
      last->op = Op::push_two;
      last->b = item.place;
    } else {
      emit({.op = Op::push, .a = item.place});
    }
  }
}

void Segment::drop(std::size_t count) {
  for (; count > 0; --count) {
    const Item& item = from_top(0);
    if (item.may_be_counted() && is_last_holder(item)) emit({.op = Op::release, .a = item.place});
    state.stack.pop_back();
  }
}

void Segment::detach_from(Value* variable) {
  Value* copy = nullptr;
  for (Item& item : state.stack) {
    if (item.place != variable) continue;
    if (copy == nullptr) {
      copy = emit({.op = item.may_be_counted() ? Op::copy : Op::move, .a = variable, .to = new_scratch()}).to;
    }
    item.place = copy;
  }
}

Instruction& Segment::emit(Instruction instruction) {
  if (can_fail(instruction.op) && instruction.before == nullptr) instruction.before = code.snapshot(state);
  return instructions_.emplace_back(instruction);
}

void Segment::operate(Op op, std::size_t consumed, Item a, Item b, std::initializer_list<Item> results) {
  Instruction instruction = {.op = op, .a = a.place, .b = b.place, .before = code.snapshot(state)};
  state.stack.resize(state.stack.size() - consumed);
  for (Item& item : state.stack) {
    for (const Item& operand : {a, b}) {
      if (item.place == operand.place && item.type == Type::any) item.type = operand.type;
    }
  }
  const auto is_done_with = [&](const Item& operand) {
    return operand.may_be_counted() && code.is_register(operand.place) && !is_named(operand.place);
  };
  // A list that is both operands must not pass for one that nothing else can see.
  const bool is_twice = a.place == b.place;
  instruction.is_given_a = !is_twice && is_done_with(a);
  instruction.is_given_b = !is_twice && is_done_with(b);
  const bool needs_release = is_twice && is_done_with(a);
  for (Item result : results) {
    result.place = (instruction.to == nullptr ? instruction.to : instruction.to_top) = new_scratch();
    state.stack.push_back(result);
  }
  emit(instruction);
  if (needs_release) emit({.op = Op::release, .a = a.place});
}

Instruction* Segment::recent(std::size_t places) {
  return instructions_.size() > body_ + places ? &instructions_[instructions_.size() - 1 - places] : nullptr;
}

bool Segment::is_nearly_full() const {
  // One more name and then the move into a layout must fit, and each may need two registers an item.
  return scratch_used_ + 4 * State::kMaxItems > Code::kScratchCount;
}

Segment::Entries Segment::finish() {
  const std::size_t size = instructions_.size();
  Instruction* start = code.keep<Instruction>(instructions_).data();
  Instruction& last = start[size - 1];
  for (Instruction* successor : {last.next, last.other}) {
    if (successor != nullptr && successor->op == Op::compile && successor->other == nullptr) successor->other = &last;
  }
  return {start, start + body_};
}

}  // namespace rescheck::res::fast
