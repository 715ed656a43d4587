// How a segment gets its items into the registers where the next one expects them.

#include <algorithm>

#include "interp/res/fast/compiler/segment.hpp"

namespace rescheck::res::fast {
namespace {

/// Calls `visit` on each place that an instruction reads or writes, or that the stepper would need if it failed.
template <class Visit>
void for_each_place(Instruction& instruction, Visit visit) {
  for (Value** place : {&instruction.a, &instruction.b, &instruction.c, &instruction.to, &instruction.to_top})
    visit(*place);
  if (instruction.items != nullptr) std::for_each_n(instruction.items, instruction.count, visit);
  if (instruction.before == nullptr) return;
  for (Item& item : instruction.before->stack) {
    for (Value** place : item.places()) visit(*place);
  }
}

bool mentions(Instruction& instruction, const Value* wanted) {
  bool found = false;
  for_each_place(instruction, [&](const Value* place) { found |= place == wanted; });
  return found;
}

}  // namespace

void Segment::adopt_layout(const std::vector<Item>& layout) {
  spill(layout.size());
  // These come before the moves, while the snapshots of what they emit still tell the truth.
  for (std::size_t index = 0; index < layout.size(); ++index) {
    if (layout[index].form == Form::value) materialise(state.stack[index]);
  }
  std::vector<Move> moves;
  for (std::size_t index = 0; index < layout.size(); ++index) {
    const Item& item = state.stack[index];
    // Of the items that name one register, the first takes its reference along, and the others need a new one.
    const bool holds_reference =
        code.is_register(item.place) && &*std::ranges::find(state.stack, item.place, &Item::place) == &item;
    const Move move = {layout[index].place, item.place, item.may_be_counted() && !holds_reference};
    // A constant of the layout is built into the version's code. A copy is needed even to the same place, for its
    // count.
    if (!layout[index].is_constant && (move.is_copy || move.to != move.from)) moves.push_back(move);
  }
  emit_parallel(std::move(moves));
  state.stack = layout;
  body_ = instructions_.size();
  scratch_used_ = 0;
}

void Segment::emit_move(const Move& move) {
  emit({.op = move.is_copy ? Op::copy : Op::move, .a = move.from, .to = move.to});
}

/// Orders moves that are meant to happen at once, so that none overwrites what another has yet to read.
void Segment::emit_parallel(std::vector<Move> moves) {
  const auto is_safe = [&](const Move& move) {
    return std::ranges::none_of(moves, [&](const Move& other) { return &other != &move && other.from == move.to; });
  };
  while (!moves.empty()) {
    if (const auto safe = std::ranges::find_if(moves, is_safe); safe != moves.end()) {
      emit_move(*safe);
      moves.erase(safe);
      continue;
    }
    // Only cycles are left. Setting one value aside opens its cycle.
    const Move aside = {new_scratch(), moves.front().from, false};
    emit_move(aside);
    moves.front().from = aside.to;
  }
}

void Segment::coalesce(std::size_t ignored) {
  const auto body = std::span(instructions_).subspan(body_);
  for (std::size_t index = 0; index + ignored < state.stack.size(); ++index) {
    Value* const scratch = state.stack[index].place;
    Value* const home = code.home(index);
    if (!code.is_scratch(scratch) || is_live(home)) continue;
    const auto maker =
        std::ranges::find_if(body, [&](auto& each) { return each.to == scratch || each.to_top == scratch; });
    // An earlier segment is past changing, and `unpack` needs its registers in a row.
    if (maker == body.end() || maker->op == Op::unpack) continue;
    // An instruction reads before it writes, so the one that makes the value may be the last to use the home.
    const auto uses_home = [&](Instruction& each) { return mentions(each, home); };
    if (maker->to == home || maker->to_top == home || std::any_of(maker + 1, body.end(), uses_home)) continue;
    // Snapshots are renamed too, or a failure would look for the value in the old register.
    const auto rename = [&](Value*& place) { place = place == scratch ? home : place; };
    std::for_each(maker, body.end(), [&](Instruction& each) { for_each_place(each, rename); });
    for (Item& item : state.stack) {
      for (Value** place : item.places()) rename(*place);
    }
  }
}

}  // namespace rescheck::res::fast
