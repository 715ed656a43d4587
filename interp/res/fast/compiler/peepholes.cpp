#include "interp/res/fast/compiler/peepholes.hpp"

#include <algorithm>
#include <optional>

namespace rescheck::res::fast {
namespace {

bool is_arithmetic(Op op) { return op >= Op::add && op <= Op::modulo; }

/// An `equal` that has nothing to release is quicker if it need not ask what its second operand is.
Op branch_on_equal(Segment& s, const Instruction& test) {
  if (test.consumed != 0 || !s.code.is_constant(test.b)) return Op::if_equal;
  if (test.b->has(Value::Tag::symbol)) return Op::if_equal_symbol;
  return test.b->is_list() && test.b->list()->size == 0 ? Op::if_empty : Op::if_equal;
}

/// The opcode that does the same test and branches on it, if there is one.
std::optional<Op> branching_form(Segment& s, const Instruction& test) {
  switch (test.op) {
    case Op::subtract:
      return Op::if_subtract;
    case Op::equal:
      return branch_on_equal(s, test);
    case Op::equal_numbers:
      return Op::if_equal_numbers;
    case Op::at_most:
      return Op::if_at_most;
    default:
      return std::nullopt;
  }
}

/// Lets a list operation consume the list in the variable that its result will replace, so that it can work in place.
bool consume_variable(Instruction& last, const Value* variable) {
  constexpr std::array kListOps = {Op::append,      Op::prepend,    Op::join,      Op::slice,
                                   Op::slice_first, Op::slice_last, Op::make_part, Op::set_item};
  const std::array operands = {last.a, last.b, last.c};
  if (std::ranges::count(kListOps, last.op) == 0 || std::ranges::count(operands, variable) != 1) return false;
  // The second operand of a cut is a position, which holds no reference to hand over.
  const bool is_joined = last.op == Op::append || last.op == Op::prepend || last.op == Op::join;
  if (last.a != variable && !is_joined) return false;
  last.set_consumes(last.a == variable ? 0 : 1);
  return true;
}

void replace_place(std::span<Item> stack, const Value* old, Value* replacement) {
  for (Item& item : stack) {
    for (Value** place : item.places()) *place = *place == old ? replacement : *place;
  }
}

/// A swap replaces two items of the list in a variable, and only then stores it. The first `set_item` may not write in
/// place, because the variable must still have the old list if what follows fails. So this moves all that can fail
/// ahead of it, under its snapshot, and has it store to the variable too.
///
///     set_item t0 <- $L i x           check_index $L i
///     set_item t1 <- t0* j y    =>    check_index $L j
///                                     set_item $L <- $L* i x
///                                     set_item t1 <- $L* j y
///
/// `fuse_store` then turns t1 into the variable as well.
void store_first_replacement(Segment& s, Value* variable) {
  Instruction second = *s.recent();
  if (second.op != Op::set_item || !second.consumes(0) || second.b == variable || second.c == variable) return;
  Value* const halfway = second.a;
  // Between the two may lie arithmetic for the second index, and then the reading of the second item.
  const auto is_movable = [&](std::size_t places, Op lowest, Op highest) {
    const Instruction* each = s.recent(places);
    return each != nullptr && each->op >= lowest && each->op <= highest && s.code.is_scratch(each->to) &&
           each->a != halfway && each->b != halfway;
  };
  const bool has_read = is_movable(1, Op::get_item, Op::get_item) && s.recent(1)->to != second.b;
  std::size_t places = has_read ? 2 : 1;
  while (is_movable(places, Op::add, Op::modulo)) ++places;
  if (s.recent(places) == nullptr) return;
  Instruction first = *s.recent(places);
  if (first.op != Op::set_item || first.to != halfway || first.a != variable) return;
  if (first.b == variable || first.c == variable) return;

  std::vector<Instruction> moved(s.recent(places - 1), s.recent());
  // The read makes a reference that the snapshot knows nothing of, so nothing may fail after it.
  moved.insert(moved.end() - (has_read ? 1 : 0), {{.op = Op::check_index, .a = variable, .b = first.b},
                                                  {.op = Op::check_index, .a = variable, .b = second.b}});
  s.retract(places + 1);
  for (const Instruction& each : moved) s.emit(each).before = first.before;
  first.to = second.a = variable;
  first.set_consumes(0);
  replace_place(second.before->stack, halfway, variable);
  s.emit(first);
  s.emit(second);
}

/// Turns `^` into the test whether one of its results equals one of its operands, if nothing else needs the results.
bool turn_into_comparison(Segment& s, Instruction& order, const Value* result, const Value* operand) {
  if (order.op != Op::order || (result != order.to && result != order.to_top)) return false;
  if (operand != order.a && operand != order.b) return false;
  for (const Value* each : {order.to, order.to_top}) {
    if (!s.code.is_scratch(each) || s.is_live(each)) return false;
  }
  // The lesser result equals `a`, and the greater equals `b`, just when a <= b. The other two pairs mean b <= a.
  if ((result == order.to) != (operand == order.a)) std::swap(order.a, order.b);
  order.op = Op::at_most;
  order.c = s.code.constant(Value::of(0.0)).place;
  order.to_top = nullptr;
  return true;
}

/// `a b -0^x` is the usual spelling of a < b. Folds that subtraction into the comparison after it.
///
///     subtract t0 <- a b
///     at_most  t1 <- x t0 0    =>    at_most t1 <- x a b
void absorb_subtraction(Segment& s) {
  const Instruction& test = *s.recent(0);
  Instruction* subtraction = s.recent(1);
  if (subtraction == nullptr || subtraction->op != Op::subtract || subtraction->to != test.b || test.a == test.b)
    return;
  if (!s.code.is_scratch(test.b) || s.is_live(test.b)) return;
  *subtraction = {.op = test.op,
                  .a = test.a,
                  .b = subtraction->a,
                  .to = test.to,
                  .c = subtraction->b,
                  .before = subtraction->before};
  s.retract();
}

}  // namespace

void fuse_order_test(Segment& s) {
  const Instruction* test = s.recent(0);
  Instruction* order = s.recent(1);
  if (order == nullptr) return;
  if (turn_into_comparison(s, *order, test->a, test->b) || turn_into_comparison(s, *order, test->b, test->a)) {
    order->to = test->to;
    s.retract();
    absorb_subtraction(s);
  }
}

Fused fuse_branch(Segment& s) {
  Instruction* last = s.recent();
  if (last == nullptr) return Fused::no;
  // `0^x` is a test of the sign, since its result is 0 unless the number is negative. The condition is set to 0 for a
  // moment, so that it does not count as a use.
  const Item condition = std::exchange(s.from_top(2), s.code.constant(Value::of(0.0)));
  const bool is_used_elsewhere = !s.code.is_scratch(condition.place) || s.is_live(condition.place);
  const bool is_sign_test = turn_into_comparison(s, *last, condition.place, s.from_top(2).place);
  s.from_top(2) = condition;

  const std::optional<Op> branch = branching_form(s, *last);
  if (!branch || (!is_sign_test && last->to != condition.place)) return Fused::no;
  // Of the branches, only the one that subtracts still writes its result.
  if (is_used_elsewhere && branch != Op::if_subtract) return Fused::no;
  last->op = *branch;
  if (branch != Op::if_subtract) last->to = nullptr;
  if (!is_sign_test) return Fused::yes;
  absorb_subtraction(s);
  return Fused::inverted;
}

bool fuse_store(Segment& s, Value* variable, bool holds_number) {
  Instruction* last = s.recent();
  Value* const result = s.from_top(0).place;
  // An item that still borrows from the variable needs the old value, which the instruction would overwrite.
  if (last == nullptr || !s.code.is_scratch(result) || s.is_live(variable)) return false;
  if ((last->to != result && last->to_top != result) || last->to == variable || last->to_top == variable) return false;
  if (!holds_number && !s.is_side_exit()) store_first_replacement(s, variable);
  last = s.recent();
  // Writing the result releases nothing, so the old value must be a number, or be consumed by the instruction.
  if (holds_number ? s.from_top(0).type != Type::number : !consume_variable(*last, variable)) return false;
  (last->to == result ? last->to : last->to_top) = variable;
  s.state.stack.pop_back();
  replace_place(s.state.stack, result, variable);
  return true;
}

Snapshot* retract_unused_get(Segment& s, const Value* list, const Value* index) {
  const Instruction* release = s.recent(0);
  const Instruction* get = s.recent(1);
  if (get == nullptr || get->op != Op::get_item || get->a != list || get->b != index) return nullptr;
  if (release->op != Op::release || release->a != get->to) return nullptr;
  Snapshot* before = get->before;
  s.retract(2);
  return before;
}

void pack_prefixes(Code& code, std::vector<Instruction>& instructions, std::size_t from) {
  for (std::size_t index = from; index < instructions.size(); ++index) {
    const Instruction join = instructions[index];
    if ((join.op != Op::append && join.op != Op::join) || !code.is_constant(join.a) || !join.a->is_list()) continue;
    // What is joined to the prefix, as a `pack`.
    Value* item = join.b;
    Instruction pack = {.op = Op::pack,
                        .consumed = static_cast<std::uint8_t>(join.consumes(1)),
                        .count = 1,
                        .items = &item,
                        .before = join.before};
    if (join.op == Op::join) {
      if (index == from || !join.consumes(1) || !code.is_scratch(join.b)) continue;
      pack = instructions[index - 1];
      if (pack.op != Op::pack || pack.to != join.b) continue;
    }
    const List* prefix = join.a->list();
    if (!prefix->is_flat() || prefix->size == 0 || prefix->size + pack.count > Instruction::kMaxPacked) continue;
    std::vector<Value*> items;
    for (const Value each : prefix->values()) items.push_back(code.constant(each).place);
    items.insert(items.end(), pack.items, pack.items + pack.count);
    pack.items = code.persist<Value*>(items).data();
    pack.count = static_cast<std::uint8_t>(items.size());
    // The constants go in front and are only borrowed, so the bits of the other items move up.
    pack.consumed = static_cast<std::uint8_t>(pack.consumed << prefix->size);
    pack.to = join.to;
    instructions[index] = pack;
    if (join.op == Op::join) instructions.erase(instructions.begin() + static_cast<std::ptrdiff_t>(--index));
  }
}

bool can_chain(const Instruction& instruction, const Value* last_result) {
  // Only the first operand can be chained, but for these two the order is of no account.
  const bool commutes = instruction.op == Op::add || instruction.op == Op::multiply;
  return is_arithmetic(instruction.op) && (instruction.a == last_result || (commutes && instruction.b == last_result));
}

Value* chain_arithmetic(std::span<Instruction> instructions, Value* last_result) {
  constexpr int kToChained = static_cast<int>(Op::then_add) - static_cast<int>(Op::add);
  for (Instruction& each : instructions) {
    const bool is_chained = can_chain(each, last_result);
    if (is_arithmetic(each.op)) {
      if (is_chained && each.a != last_result) std::swap(each.a, each.b);
      if (is_chained) each.op = static_cast<Op>(static_cast<int>(each.op) + kToChained);
      last_result = each.to;
    } else if (!keeps_last_result(each.op) || each.to == last_result) {
      last_result = nullptr;
    }
  }
  return last_result;
}

Instruction* join_that_made_top(Segment& s) {
  Instruction* last = s.recent();
  const Item& top = s.from_top(0);
  const bool is_join = last != nullptr && (last->op == Op::append || last->op == Op::join);
  const bool is_only_use = top.form == Form::value && s.code.is_scratch(top.place) && s.uses_of(top.place) == 1;
  return is_join && is_only_use && last->to == top.place ? last : nullptr;
}

}  // namespace rescheck::res::fast
