#include "interp/res/fast/compiler/data_lowering.hpp"

#include <algorithm>
#include <functional>
#include <optional>

#include "interp/res/fast/compiler/peepholes.hpp"
#include "interp/res/fast/data/arithmetic.hpp"

namespace rescheck::res::fast {
namespace {

constexpr Item kNumberResult = {.type = Type::number};
constexpr Item kListResult = {.type = Type::list};
constexpr Item kBoxedResult = {.is_boxed = true};

Item checked(Item item, Type type) {
  item.type = type;
  return item;
}

std::optional<double> known_number(const Item& item) {
  return item.is_known() && item.place->is_number() ? std::optional(item.place->number()) : std::nullopt;
}

/// The count on top of the stack, if it is a constant no greater than `most`.
std::optional<std::size_t> known_count(Segment& s, std::uint32_t most) {
  const auto count = s.state.stack.empty() ? std::nullopt : known_number(s.from_top(0));
  return count && is_index(*count, most) ? std::optional(static_cast<std::size_t>(*count)) : std::nullopt;
}

void replace_by_constant(Segment& s, std::size_t count, Value value) {
  s.drop(count);
  s.push_constant(value);
}

template <class Operation>
bool lower_arithmetic(Segment& s, Op op, Operation operation) {
  s.reach_unboxed(2);
  const auto a = known_number(s.from_top(1));
  const auto b = known_number(s.from_top(0));
  if (a && b) {
    replace_by_constant(s, 2, Value::of(operation(*a, *b)));
  } else {
    s.operate(op, 2, checked(s.from_top(1), Type::number), checked(s.from_top(0), Type::number), {kNumberResult});
  }
  return true;
}

bool lower_negate(Segment& s) {
  s.reach_unboxed(1);
  if (const auto number = known_number(s.from_top(0))) {
    replace_by_constant(s, 1, Value::of(-*number));
  } else {
    s.operate(Op::multiply, 1, checked(s.from_top(0), Type::number), s.code.constant(Value::of(-1)), {kNumberResult});
  }
  return true;
}

bool lower_order(Segment& s) {
  s.reach_unboxed(2);
  s.operate(Op::order, 2, checked(s.from_top(1), Type::number), checked(s.from_top(0), Type::number),
            {kNumberResult, kNumberResult});
  return true;
}

bool lower_equal(Segment& s) {
  s.reach_unboxed(2);
  const Item a = s.from_top(1);
  const Item b = s.from_top(0);
  if (a.is_constant && b.is_constant && !a.place->is_list()) {
    replace_by_constant(s, 2, Value::of(a.place->equals_atom(*b.place) ? 1 : 0));
    return true;
  }
  s.operate(Op::equal, 2, a, b, {kNumberResult});
  // Whatever is not a number is a NaN, and so differs from any number without being asked what it is.
  Instruction& test = *s.recent();
  if (test.op == Op::equal && (a.type == Type::number || b.type == Type::number) && !test.is_given_a &&
      !test.is_given_b) {
    test.op = Op::equal_numbers;
    merge_order_test(s);
  }
  return true;
}

bool lower_conversion(Segment& s, Op op, Type from, Type to) {
  s.reach_unboxed(1);
  const Item item = s.from_top(0);
  if (op == Op::to_code && item.is_constant && item.place->is_character()) {
    replace_by_constant(s, 1, Value::of(item.place->code()));
  } else {
    s.operate(op, 1, from == Type::any ? item : checked(item, from), {}, {{.type = to}});
  }
  return true;
}

bool lower_shuffle(Segment& s, Builtin builtin) {
  const auto places = known_count(s, State::kMaxItems - 4);
  if (!places) return false;
  s.reach(*places + 2);
  s.drop();
  const auto moved = std::span(s.state.stack).last(*places + 1);
  std::rotate(moved.begin(), builtin == Builtin::dig ? moved.begin() + 1 : moved.end() - 1, moved.end());
  return true;
}

/// Makes a list of up to two items. One constant goes with them, above or below as `above` is 1 or 0.
void pack(Segment& s, std::size_t count, std::size_t above) {
  for (std::size_t places = above; places < above + count; ++places) s.unbox(s.from_top(places));
  if (count == 2) return s.operate(Op::pair, 3, s.from_top(above + 1), s.from_top(above), {kListResult});
  if (count == 0) return replace_by_constant(s, 1, *s.code.empty_list().place);
  Item boxed = s.from_top(above);
  boxed.is_boxed = true;
  s.state.stack.pop_back();
  s.from_top(0) = boxed;
}

bool lower_grab(Segment& s) {
  const auto count = known_count(s, 2);
  if (!count) return false;
  s.reach(*count + 1);
  pack(s, *count, 1);
  return true;
}

bool lower_gather(Segment& s) {
  const auto is_bookend = [](const Item& item) { return item.is_known() && item.place->is_bookend(); };
  const auto& stack = s.state.stack;
  const auto count = static_cast<std::size_t>(std::find_if(stack.rbegin(), stack.rend(), is_bookend) - stack.rbegin());
  if (count == stack.size() || count > 2) return false;
  for (std::size_t places = 0; places < count; ++places) {
    const Item& item = s.from_top(places);
    if (item.type == Type::any && !item.is_boxed) s.emit({.op = Op::refuse_bookend, .a = item.place});
  }
  pack(s, count, 0);
  return true;
}

bool lower_join(Segment& s) {
  s.reach(2);
  if (s.from_top(0).is_boxed && s.from_top(1).is_boxed) {
    s.operate(Op::pair, 2, s.from_top(1), s.from_top(0), {kListResult});
  } else if (s.from_top(0).is_boxed) {
    s.operate(Op::append, 2, checked(s.from_top(1), Type::list), s.from_top(0), {kListResult});
  } else if (s.from_top(1).is_boxed) {
    s.operate(Op::prepend, 2, checked(s.from_top(0), Type::list), s.from_top(1), {kListResult});
  } else {
    s.operate(Op::join, 2, checked(s.from_top(1), Type::list), checked(s.from_top(0), Type::list), {kListResult});
  }
  return true;
}

bool lower_slice(Segment& s) {
  s.reach_unboxed(2);
  const Item list = checked(s.from_top(1), Type::list);
  const auto position = known_number(s.from_top(0));
  if (position == 1) {
    s.operate(Op::slice_first, 2, list, {}, {kBoxedResult, kListResult});
  } else if (position == -1) {
    s.operate(Op::slice_last, 2, list, {}, {kListResult, kBoxedResult});
  } else {
    s.operate(Op::slice, 2, list, checked(s.from_top(0), Type::number), {kListResult, kListResult});
  }
  return true;
}

bool lower_splat(Segment& s) {
  s.reach(1);
  if (std::exchange(s.from_top(0).is_boxed, false)) return true;
  s.spill(1);
  s.operate(Op::splat, 1, checked(s.from_top(0), Type::list), {}, {});
  return true;
}

}  // namespace

bool lower_data_operator(Segment& s, Builtin builtin) {
  switch (builtin) {
    case Builtin::add:
      return lower_arithmetic(s, Op::add, std::plus());
    case Builtin::subtract:
      return lower_arithmetic(s, Op::subtract, std::minus());
    case Builtin::multiply:
      return lower_arithmetic(s, Op::multiply, std::multiplies());
    case Builtin::divide:
      return lower_arithmetic(s, Op::divide, std::divides());
    case Builtin::modulo:
      return lower_arithmetic(s, known_count(s, UINT32_MAX) > 0 ? Op::modulo_whole : Op::modulo, floored_modulo);
    case Builtin::negate:
      return lower_negate(s);
    case Builtin::order:
      return lower_order(s);
    case Builtin::equal:
      return lower_equal(s);
    case Builtin::type:
      return lower_conversion(s, Op::type, Type::any, Type::number);
    case Builtin::to_character:
      return lower_conversion(s, Op::to_character, Type::number, Type::character);
    case Builtin::to_code:
      return lower_conversion(s, Op::to_code, Type::character, Type::number);
    case Builtin::duplicate:
      s.reach(1);
      s.state.stack.push_back(s.from_top(0));
      return true;
    case Builtin::swap:
      s.reach(2);
      std::swap(s.from_top(0), s.from_top(1));
      return true;
    case Builtin::drop:
      s.reach(1);
      s.drop();
      return true;
    case Builtin::bury:
    case Builtin::dig:
      return lower_shuffle(s, builtin);
    case Builtin::grab:
      return lower_grab(s);
    case Builtin::gather:
      return lower_gather(s);
    case Builtin::join:
      return lower_join(s);
    case Builtin::slice:
      return lower_slice(s);
    case Builtin::splat:
      return lower_splat(s);
    default:
      return false;
  }
}

}  // namespace rescheck::res::fast
