// The operators that touch only the stacks, input and output. Each checks all its operands before it changes anything,
// so that compiled code can call it too, and have the stepper repeat the call when it fails.

#include <cmath>
#include <functional>

#include "interp/core/errors.hpp"
#include "interp/res/fast/data/arithmetic.hpp"
#include "interp/res/fast/data/printing.hpp"
#include "interp/res/fast/data/reading.hpp"
#include "interp/res/fast/stepper/builtins.hpp"
#include "interp/res/fast/stepper/checks.hpp"
#include "interp/res/number_format.hpp"

namespace rescheck::res::fast::builtin {
namespace {

template <class Operation>
void compute(Machine& m, Operation operation) {
  Value* at = operands<Kind::number, Kind::number>(m);
  at[0] = Value::of(operation(at[0].number(), at[1].number()));
  m.stacks.take();
}

/// Takes over the reference to the result, which is computed first and so may come from one of the items that go.
void replace_top(Machine& m, std::size_t count, Value result) {
  m.stacks.drop(count);
  m.stacks.put(result);
}

/// Makes room for the items of the list on top, and removes it.
List* take_to_spread(Machine& m) {
  m.stacks.make_room(flat_items(m.heap, operands<Kind::list>(m)->list()).size());
  return m.stacks.take().list();
}

}  // namespace

void add(Machine& m) { compute(m, std::plus()); }
void subtract(Machine& m) { compute(m, std::minus()); }
void multiply(Machine& m) { compute(m, std::multiplies()); }
void divide(Machine& m) { compute(m, std::divides()); }
void modulo(Machine& m) { compute(m, floored_modulo); }
void negate(Machine& m) { replace_top(m, 1, Value::of(-operands<Kind::number>(m)->number())); }

void order(Machine& m) {
  Value* at = operands<Kind::number, Kind::number>(m);
  if (at[0].number() > at[1].number()) std::swap(at[0], at[1]);
}

void type(Machine& m) { replace_top(m, 1, Value::of(operands<Kind::item>(m)->type_code())); }

void choose(Machine& m) {
  const Value* at = operands<Kind::number, Kind::item, Kind::item>(m);
  replace_top(m, 3, retain(at[at[0].number() != 0 ? 1 : 2]));
}

void equal(Machine& m) {
  const Value* at = operands<Kind::item, Kind::item>(m);
  replace_top(m, 2, Value::of(are_equal(m.heap, at[0], at[1], m.steps) ? 1 : 0));
}

void to_character(Machine& m) {
  Value* at = operands<Kind::number>(m);
  if (!is_code_point(at->number())) {
    throw ProgramError("bad-value", format_number(at->number()) + " is not a Unicode scalar value");
  }
  *at = Value::character(static_cast<char32_t>(at->number()));
}

void to_code(Machine& m) { replace_top(m, 1, Value::of(operands<Kind::character>(m)->code())); }

void duplicate(Machine& m) { m.stacks.put(retain(*operands<Kind::item>(m))); }

void swap(Machine& m) {
  Value* at = operands<Kind::item, Kind::item>(m);
  std::swap(at[0], at[1]);
}

void drop(Machine& m) {
  operands<Kind::item>(m);
  m.stacks.drop(1);
}

void bury(Machine& m) {
  operands<Kind::item, Kind::number>(m);
  const std::size_t places = reach_by_count(m, 2);
  m.stacks.take();
  const auto moved = m.stacks.unfolded().last(places + 1);
  const Value buried = moved.back();
  std::shift_right(moved.begin(), moved.end(), 1);
  moved.front() = buried;
}

void dig(Machine& m) {
  operands<Kind::number>(m);
  const std::size_t places = reach_by_count(m, 2);
  m.stacks.take();
  const auto moved = m.stacks.unfolded().last(places + 1);
  const Value dug = moved.front();
  std::shift_left(moved.begin(), moved.end(), 1);
  moved.back() = dug;
}

void rotate(Machine& m) {
  const double count = operands<Kind::number>(m)->number();
  m.stacks.take();
  const auto size = static_cast<std::int64_t>(m.stacks.size());
  if (size == 0 || !std::isfinite(count)) return;
  const auto whole_size = static_cast<double>(size);
  // The remainder is slow, and only a count that goes all the way round needs it.
  const auto turns = static_cast<std::int64_t>(std::abs(count) < whole_size ? count : std::fmod(count, whole_size));
  m.stacks.rotate(turns < 0 ? turns + size : turns);
}

void enter(Machine& m) {
  operands<Kind::list>(m);
  // `Stacks::enter` can reach the memory limit, and has not taken the reference then.
  ListRef list(m.heap, m.stacks.take().list());
  m.stacks.enter({list.get(), true});
  list.take();
}

void leave(Machine& m) {
  if (m.stacks.count() == 1) throw ProgramError("base-stack", "there is no `(` to close");
  m.stacks.leave();
}

void gather(Machine& m) { m.stacks.gather(); }

void join(Machine& m) {
  Value* at = operands<Kind::list, Kind::list>(m);
  // The join consumes the stack's two references, so a list that only the stack holds can grow in place.
  at[0] = Value::of(concatenate(m.heap, {at[0].list(), true}, {at[1].list(), true}));
  m.stacks.take();
}

void slice(Machine& m) {
  Value* at = operands<Kind::list, Kind::number>(m);
  const auto [front, back] = split(m.heap, {at[0].list(), true}, cut_position(at[1].number(), at[0].list()->size));
  at[0] = Value::of(front);
  at[1] = Value::of(back);
}

void grab(Machine& m) {
  operands<Kind::number>(m);
  const std::size_t count = reach_by_count(m, 1);
  m.stacks.take();
  m.stacks.put(Value::of(m.stacks.take_as_list(count)));
}

void splat(Machine& m) { m.stacks.put_items(take_to_spread(m)); }

void open(Machine& m) {
  List* list = take_to_spread(m);
  m.stacks.put(Value::bookend());
  m.stacks.put_items(list);
}

void get_character(Machine& m) { m.stacks.put(read_character(m.environment.input)); }
void get_line(Machine& m) { m.stacks.put(read_line(m.heap, m.environment.input)); }

void print_item(Machine& m) {
  print(m.environment.output, *operands<Kind::item>(m));
  m.stacks.drop(1);
}

void print_pretty(Machine& m) {
  pretty_print(m.environment.output, *operands<Kind::item>(m));
  m.stacks.drop(1);
}

}  // namespace rescheck::res::fast::builtin
