#include "interp/res/fast/compiler/peepholes.hpp"

#include <algorithm>
#include <optional>

namespace rescheck::res::fast {
namespace {

std::optional<Op> branching_form(Op op) {
  switch (op) {
    case Op::subtract:
      return Op::if_subtract;
    case Op::equal:
      return Op::if_equal;
    case Op::equal_numbers:
      return Op::if_equal_numbers;
    case Op::at_most:
      return Op::if_at_most;
    default:
      return std::nullopt;
  }
}

/// Lets a list operation use up the list in the variable that its result will replace, so that it can work in place.
bool take_from_variable(Instruction& last, const Value* variable) {
  constexpr std::array kListOps = {Op::append, Op::prepend, Op::join, Op::slice, Op::slice_first, Op::slice_last};
  if (std::ranges::count(kListOps, last.op) == 0 || (last.a == variable) == (last.b == variable)) return false;
  (last.a == variable ? last.is_given_a : last.is_given_b) = true;
  return true;
}

/// Turns `^` into the test whether one of its results equals one of its operands, if nothing else needs the results.
bool turn_into_comparison(const Segment& s, Instruction& order, const Value* result, const Value* operand) {
  if (order.op != Op::order || (result != order.to && result != order.to_top)) return false;
  if (operand != order.a && operand != order.b) return false;
  for (const Value* each : {order.to, order.to_top}) {
    if (!s.code.is_scratch(each) || s.is_named(each)) return false;
  }
  if ((result == order.to) != (operand == order.a)) std::swap(order.a, order.b);
  order.op = Op::at_most;
  order.to_top = nullptr;
  return true;
}

}  // namespace

void merge_order_test(Segment& s) {
  const Instruction* test = s.recent(0);
  Instruction* order = s.recent(1);
  if (order == nullptr) return;
  if (turn_into_comparison(s, *order, test->a, test->b) || turn_into_comparison(s, *order, test->b, test->a)) {
    order->to = test->to;
    s.retract();
  }
}

Merged merge_branch(Segment& s) {
  Instruction* last = s.recent();
  if (last == nullptr) return Merged::no;
  const Item condition = std::exchange(s.from_top(2), s.code.constant(Value::of(0.0)));
  const bool is_used_elsewhere = !s.code.is_scratch(condition.place) || s.is_named(condition.place);
  const bool is_sign_test = turn_into_comparison(s, *last, condition.place, s.from_top(2).place);
  s.from_top(2) = condition;

  const std::optional<Op> branch = branching_form(last->op);
  if (!branch || (!is_sign_test && last->to != condition.place)) return Merged::no;
  // Of the branches, only the one that subtracts still writes its result.
  if (is_used_elsewhere && branch != Op::if_subtract) return Merged::no;
  last->op = *branch;
  return is_sign_test ? Merged::inverted : Merged::yes;
}

bool merge_store(Segment& s, Value* variable, bool holds_number) {
  Instruction* last = s.recent();
  Value* const result = s.from_top(0).place;
  if (last == nullptr || !s.code.is_scratch(result) || s.is_named(variable)) return false;
  if ((last->to != result && last->to_top != result) || last->to == variable || last->to_top == variable) return false;
  if (holds_number ? s.from_top(0).type != Type::number : !take_from_variable(*last, variable)) return false;
  (last->to == result ? last->to : last->to_top) = variable;
  s.state.stack.pop_back();
  for (Item& item : s.state.stack) {
    if (item.place == result) item.place = variable;
  }
  return true;
}

}  // namespace rescheck::res::fast
