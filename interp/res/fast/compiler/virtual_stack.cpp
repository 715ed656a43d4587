// How a segment moves items between the real stack, its registers, and mere descriptions.

#include <algorithm>

#include "interp/res/fast/compiler/segment.hpp"

namespace rescheck::res::fast {
namespace {

bool is_stack_base(const Item& item) { return item.form == Form::stack_base; }

}  // namespace

std::size_t Segment::uses_of(const Value* place) const {
  std::size_t count = 0;
  for (const Item& item : state.stack)
    count += std::ranges::count(std::array{item.place, item.index, item.inserted}, place);
  return count;
}

std::size_t Segment::items_in_reach() const {
  return std::find_if(state.stack.rbegin(), state.stack.rend(), is_stack_base) - state.stack.rbegin();
}

Item* Segment::virtual_base() { return items_in_reach() < state.stack.size() ? &from_top(items_in_reach()) : nullptr; }

void Segment::take_from_base(Op op, std::size_t places) {
  Item& base = *virtual_base();
  Value* const item = new_scratch();
  Value* const rest = new_scratch();
  const bool is_first = op == Op::slice_first;
  emit({.op = op,
        .consumed = static_cast<std::uint8_t>(is_last_use(base.place)),
        .a = base.place,
        .to = is_first ? item : rest,
        .to_top = is_first ? rest : item});
  base = {.place = rest, .type = Type::list, .form = Form::stack_base};
  state.stack.insert(state.stack.end() - static_cast<std::ptrdiff_t>(places), {.place = item});
}

void Segment::load(std::size_t count) {
  while (virtual_base() != nullptr && items_in_reach() < count) {
    // A side exit may be here because the list was empty. Once the stack is real, the pop fails as it should.
    const bool stays_virtual = !is_side_exit_ && state.stack.size() + 1 < State::kMaxItems;
    stays_virtual ? take_from_base(Op::slice_last, items_in_reach()) : spill(items_in_reach());
  }
  while (state.stack.size() < count) {
    Value* place = new_scratch();
    // The second pop joins the first, whose result becomes the upper of the two.
    if (Instruction* last = recent(); last != nullptr && last->op == Op::pop) {
      last->op = Op::pop_two;
      last->to_top = std::exchange(last->to, place);
    } else {
      emit({.op = Op::pop, .to = place});
    }
    state.stack.insert(state.stack.begin(), {.place = place});
    // A path that pops does not fill the stack, so it needs no narrowed version.
    state.since = nullptr;
  }
}

void Segment::load_values(std::size_t count) {
  load(count);
  for (std::size_t places = count; places-- > 0;) materialise(from_top(places));
}

void Segment::materialise(Item& item) {
  if (item.form == Form::value) return;
  const bool is_at_start = item.index == code.constant(Value::of(0.0)).place;
  Instruction* last = recent();
  Value* const made = new_scratch();
  if (item.form == Form::singleton) {
    emit({.op = Op::pack, .count = 1, .to = made, .items = code.persist<Value*>({&item.place, 1}).data()});
  } else if (item.form == Form::after && is_at_start && last != nullptr && last->op == Op::get_item &&
             last->a == item.place && last->b == item.index) {
    // Both parts of a `1$/` are wanted after all.
    last->op = Op::slice_first;
    last->b = nullptr;
    last->to_top = made;
  } else {
    // An item followed by all but the first of a list is that list with its first item replaced, which can be done in
    // place.
    const Op op = item.form == Form::item_and_after && is_at_start ? Op::set_item : Op::make_part;
    emit({.op = op, .form = item.form, .a = item.place, .b = item.index, .to = made, .c = item.inserted});
  }
  if (is_last_use(item.place)) instructions_.back().set_consumes(0);
  if (is_last_use(item.inserted)) instructions_.back().set_consumes(2);
  // One register can be both the list and the item. Neither was its last use, so its reference is still to be dropped.
  Value* const held_twice = item.place == item.inserted ? item.place : nullptr;
  item = {made, Type::list};
  if (code.is_register(held_twice) && !is_live(held_twice)) emit({.op = Op::release, .a = held_twice});
}

void Segment::spill(std::size_t kept) {
  // Each item stays virtual until its push is emitted, so that the snapshot of that push is true.
  for (; state.stack.size() > kept; state.stack.erase(state.stack.begin())) {
    Item& item = state.stack.front();
    if (is_stack_base(item)) {
      emit({.op = Op::open_stack, .consumed = static_cast<std::uint8_t>(is_last_use(item.place)), .a = item.place});
      continue;
    }
    materialise(item);
    Instruction* last = recent();
    // The real stack needs a reference of its own. Only the last use of a register has one to pass on.
    if (item.may_be_counted() && !is_last_use(item.place)) {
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
    const Item item = from_top(0);
    state.stack.pop_back();
    const auto release_if_dead = [&](Value* place) {
      if (code.is_register(place) && !is_live(place)) emit({.op = Op::release, .a = place});
    };
    if (item.may_be_counted()) release_if_dead(item.place);
    if (item.inserted != item.place) release_if_dead(item.inserted);
  }
}

void Segment::detach_from(Value* variable) {
  Value* copy = nullptr;
  for (Item& item : state.stack) {
    for (Value** place : item.places()) {
      if (*place != variable) continue;
      const bool may_be_counted = place == &item.inserted || (place == &item.place && item.may_be_counted());
      // All the items share one register, which holds one reference for them.
      if (copy == nullptr)
        copy = emit({.op = may_be_counted ? Op::copy : Op::move, .a = variable, .to = new_scratch()}).to;
      *place = copy;
    }
  }
}

void Segment::fit_into_registers() {
  // A layout cannot describe a virtual `(`, so that is opened for real, with all that lies under it.
  spill(items_in_reach());
  for (Item& item : state.stack) {
    if (!item.fits_register()) materialise(item);
  }
}

}  // namespace rescheck::res::fast
