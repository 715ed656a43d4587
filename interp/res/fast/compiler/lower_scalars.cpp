// Numbers, characters, shuffles and output. An operator whose operands are all constants is folded.

#include <algorithm>
#include <functional>

#include "interp/res/fast/compiler/lowering.hpp"
#include "interp/res/fast/compiler/peepholes.hpp"

namespace rescheck::res::fast {
namespace {

/// Replaces the top items by a result that is known already.
void fold(Segment& s, std::size_t count, Value result) {
  s.drop(count);
  s.push_constant(result);
}

template <class Operation>
void lower_arithmetic(Segment& s, Op op, Operation operation) {
  s.load_values(2);
  const auto a = known_number(s.from_top(1));
  const auto b = known_number(s.from_top(0));
  if (a && b) return fold(s, 2, Value::of(operation(*a, *b)));
  s.operate({op}, 2, {checked(s.from_top(1), Type::number), checked(s.from_top(0), Type::number)}, {kNumberResult});
}

/// Subtracting from 0 would not turn 0 into -0, and multiplying does.
void lower_negate(Segment& s) {
  s.load_values(1);
  if (const auto number = known_number(s.from_top(0))) return fold(s, 1, Value::of(-*number));
  s.operate({Op::multiply}, 1, {checked(s.from_top(0), Type::number), s.code.constant(Value::of(-1))}, {kNumberResult});
}

void lower_order(Segment& s) {
  s.load_values(2);
  s.operate({Op::order}, 2, {checked(s.from_top(1), Type::number), checked(s.from_top(0), Type::number)},
            {kNumberResult, kNumberResult});
}

/// A singleton equals a constant list of one item if their items are equal, so it need not be made.
void compare_items_instead(Segment& s, Item& singleton, Item& other) {
  if (!other.is_known() || !other.place->is_list()) return;
  const List* list = other.place->list();
  if (list->size != 1 || !list->is_flat()) return;
  singleton.form = Form::value;
  other = s.code.constant(list->items[0]);
}

void lower_equal(Segment& s) {
  s.load(2);
  if (s.from_top(1).form == Form::singleton) compare_items_instead(s, s.from_top(1), s.from_top(0));
  s.load_values(2);
  const Item a = s.from_top(1);
  const Item b = s.from_top(0);
  if (a.is_constant && b.is_constant && !a.place->is_list())
    return fold(s, 2, Value::of(a.place->equals_atom(*b.place) ? 1 : 0));
  s.operate({Op::equal}, 2, {a, b}, {kNumberResult});
  // Whatever is not a number is a NaN, and so differs from any number without being asked what it is.
  Instruction& test = *s.recent();
  if (test.op == Op::equal && (a.type == Type::number || b.type == Type::number) && test.consumed == 0) {
    test.op = Op::equal_numbers;
    fuse_order_test(s);
  }
}

/// `T`, `k` and `o`.
void lower_conversion(Segment& s, Op op, Type from, Type to) {
  s.load_values(1);
  const Item item = s.from_top(0);
  if (op == Op::to_code && item.is_constant && item.place->is_character())
    return fold(s, 1, Value::of(item.place->code()));
  s.operate({op}, 1, {from == Type::any ? item : checked(item, from)}, {{.type = to}});
}

/// With a constant count, `B` and `D` only reorder virtual items.
bool lower_bury_or_dig(Segment& s, Builtin builtin) {
  const auto places = known_count(s, State::kMaxItems - 4);
  if (!places) return false;
  s.load(*places + 2);
  s.drop();
  const auto moved = std::span(s.state.stack).last(*places + 1);
  std::rotate(moved.begin(), builtin == Builtin::dig ? moved.begin() + 1 : moved.end() - 1, moved.end());
  return true;
}

/// `1r` is how a program goes through a list or serves a queue. Whatever is virtual lies above the bottom item, and
/// stays where it is.
bool lower_rotate_one(Segment& s) {
  // The guard has found nothing under the virtual items, so the bottom is one of them, if there is any.
  if (s.take_misses() > 0) return false;
  if (s.virtual_base() != nullptr) {
    s.take_from_base(Op::slice_first, 1);
    s.drop();
  } else {
    s.operate({Op::pop_bottom}, 1, {}, {Item()});
  }
  return true;
}

/// `r` needs the whole stack, so it is a mere shuffle only where all the items of a `(` are virtual.
bool lower_rotate(Segment& s) {
  const auto count = s.items_in_reach() > 0 ? known_number(s.from_top(0)) : std::nullopt;
  if (!count) return false;
  if (s.virtual_base() == nullptr || !is_known_empty(*s.virtual_base())) return *count == 1 && lower_rotate_one(s);
  const auto size = static_cast<std::ptrdiff_t>(s.items_in_reach()) - 1;
  if (size < 1 || !is_index(std::abs(*count), UINT16_MAX)) return false;
  s.drop();
  const auto turns = (static_cast<std::ptrdiff_t>(*count) % size + size) % size;
  std::rotate(s.state.stack.end() - size, s.state.stack.end() - size + turns, s.state.stack.end());
  return true;
}

}  // namespace

bool lower_scalar_operator(Segment& s, Builtin builtin) {
  switch (builtin) {
    case Builtin::add:
      lower_arithmetic(s, Op::add, std::plus());
      break;
    case Builtin::subtract:
      lower_arithmetic(s, Op::subtract, std::minus());
      break;
    case Builtin::multiply:
      lower_arithmetic(s, Op::multiply, std::multiplies());
      break;
    case Builtin::divide:
      lower_arithmetic(s, Op::divide, std::divides());
      break;
    case Builtin::modulo:
      lower_arithmetic(s, Op::modulo, floored_modulo);
      break;
    case Builtin::negate:
      lower_negate(s);
      break;
    case Builtin::order:
      lower_order(s);
      break;
    case Builtin::equal:
      lower_equal(s);
      break;
    case Builtin::type:
      lower_conversion(s, Op::type, Type::any, Type::number);
      break;
    case Builtin::to_character:
      lower_conversion(s, Op::to_character, Type::number, Type::character);
      break;
    case Builtin::to_code:
      lower_conversion(s, Op::to_code, Type::character, Type::number);
      break;
    case Builtin::duplicate:
      s.load(1);
      s.state.stack.push_back(s.from_top(0));
      break;
    case Builtin::swap:
      s.load(2);
      std::swap(s.from_top(0), s.from_top(1));
      break;
    case Builtin::drop:
      s.load(1);
      s.drop();
      break;
    case Builtin::print_item:
    case Builtin::print_pretty:
      s.load_values(1);
      s.operate({.op = Op::print, .builtin = builtin}, 1, {s.from_top(0)}, {});
      break;
    case Builtin::bury:
    case Builtin::dig:
      return lower_bury_or_dig(s, builtin);
    case Builtin::rotate:
      return lower_rotate(s);
    default:
      return false;
  }
  return true;
}

}  // namespace rescheck::res::fast
