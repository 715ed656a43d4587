// Cutting and joining lists. A cut makes nothing at first: its parts are only described, by a `Form` from state.hpp. If
// they are joined again round one new item, all that is left is a `set_item`, and if only an item is kept, a
// `get_item`.
//
// This is `L I$/ 1$/ \x N1$G \ $+ $+`, which puts N at index I:
//
//     After    The virtual stack             The instructions so far
//     L I$/    front  back                   check_slice
//     1$/      front  [t0]  after            get_item t0
//     \x       front  after                  get_item t0, release t0
//     N1$G\    front  [N]  after             the same
//     $+       front  item_and_after         the same
//     $+       t1                            set_item t1

#include <algorithm>

#include "interp/res/fast/compiler/lowering.hpp"
#include "interp/res/fast/compiler/peepholes.hpp"

namespace rescheck::res::fast {
namespace {

constexpr Item kSingletonResult = {.form = Form::singleton};

/// A description of a part. It shares the place of the list, and so its one reference.
Item part_of_list(const Item& list, Form form, Value* index) {
  return {list.place, Type::list, list.is_constant, form, index};
}

/// Emits the guard that reads an item, and gives that item as a singleton. It consumes nothing.
Item get_item(Segment& s, Value* list, Value* index) {
  Value* const item = s.new_scratch();
  // It checks all that a `check_slice` does, so it can take the place of one, with that one's earlier snapshot.
  if (Instruction* last = s.recent();
      !s.is_side_exit() && last != nullptr && last->op == Op::check_slice && last->a == list && last->b == index) {
    last->op = Op::get_item;
    last->to = item;
  } else {
    s.emit({.op = Op::get_item, .a = list, .b = index, .to = item});
  }
  return {.place = item, .form = Form::singleton};
}

/// `1$/`, on a list that should not be empty.
void lower_slice_first(Segment& s) {
  if (s.from_top(1).form != Form::back) s.materialise(s.from_top(1));
  const Item list = s.from_top(1);
  // A list that is ours alone can lose its first item in place, which is cheaper than putting it off.
  if (list.form == Form::value && s.code.is_register(list.place) && s.uses_of(list.place) == 1)
    return s.operate({Op::slice_first}, 2, {checked(list, Type::list)}, {kSingletonResult, kListResult});
  // The first item of a back part is the item at the cut. A whole list is its own back part for a cut at 0.
  Value* const index = list.form == Form::back ? list.index : s.code.constant(Value::of(0.0)).place;
  s.from_top(1) = get_item(s, list.place, index);
  s.from_top(0) = part_of_list(list, Form::after, index);
}

/// `1~$/`, likewise.
void lower_slice_last(Segment& s) {
  const Item list = s.from_top(1);
  if (list.form != Form::front) {
    s.materialise(s.from_top(1));
    return s.operate({Op::slice_last}, 2, {checked(s.from_top(1), Type::list)}, {kListResult, kSingletonResult});
  }
  // The last item of a front part is the one before the cut, so the cut moves down by one.
  Value* const index =
      s.emit({.op = Op::subtract, .a = list.index, .b = s.code.constant(Value::of(1)).place, .to = s.new_scratch()}).to;
  s.from_top(0) = get_item(s, list.place, index);
  s.from_top(1).index = index;
  // The back part of the old cut is what follows that item, and can now be joined to the front again.
  std::ranges::replace(s.state.stack, part_of_list(list, Form::back, list.index),
                       part_of_list(list, Form::after, index));
}

/// A replacement can also be spelt with two cuts, at I and at I + 1. Describes the back part by the first of them.
void rebase_second_cut(Segment& s) {
  const Item left = s.from_top(1);
  const Item right = s.from_top(0);
  if (left.form != Form::front_and_item || right.form != Form::back || left.place != right.place) return;
  Instruction* increment = s.is_side_exit() ? nullptr : s.increment_from(left.index, right.index);
  if (increment == nullptr) return;
  // The addition becomes a guard: 0.9999999999999999 + 1 is 2, and those cuts are two items apart.
  *increment = {.op = Op::next_index, .a = left.index, .to = increment->to, .before = increment->before};
  // `after` needs its index to lie within the list. The item is not wanted, and `set_item` will take over the check.
  s.state.stack.push_back(get_item(s, left.place, left.index));
  s.drop();
  s.from_top(0) = part_of_list(left, Form::after, left.index);
}

/// Joins two items that are parts of one list, or such a part and a singleton, if the result has a form too.
bool join_parts(Segment& s) {
  const Item left = s.from_top(1);
  const Item right = s.from_top(0);
  const auto forms = std::pair(left.form, right.form);
  const bool are_of_one_cut = left.place == right.place && left.index == right.index;
  if (are_of_one_cut && (forms == std::pair(Form::front_and_item, Form::after) ||
                         forms == std::pair(Form::front, Form::item_and_after))) {
    Value* const inserted = left.inserted != nullptr ? left.inserted : right.inserted;
    s.operate({.op = Op::set_item, .before = retract_unused_get(s, left.place, left.index)}, 2,
              {{left.place, Type::list}, {left.index, Type::number}, {inserted}}, {kListResult});
    return true;
  }
  // The other joins emit nothing. The new description names every place that holds a reference, so none is released.
  Item joined;
  if (are_of_one_cut && forms == std::pair(Form::front, Form::back)) {
    joined = part_of_list(left, Form::value, nullptr);
  } else if (forms == std::pair(Form::front, Form::singleton)) {
    joined = part_of_list(left, Form::front_and_item, left.index);
    joined.inserted = right.place;
  } else if (forms == std::pair(Form::singleton, Form::after)) {
    joined = part_of_list(right, Form::item_and_after, right.index);
    joined.inserted = left.place;
  } else {
    return false;
  }
  s.state.stack.pop_back();
  s.from_top(0) = joined;
  return true;
}

}  // namespace

void lower_slice(Segment& s) {
  s.load(2);
  s.materialise(s.from_top(0));
  // A guard on an index has failed here if this is a side exit, so then the cut is really made.
  const bool may_speculate = s.take_misses() == 0;
  const auto constant = known_number(s.from_top(0));
  if (may_speculate && constant == 1) return lower_slice_first(s);
  if (may_speculate && constant == -1) return lower_slice_last(s);
  s.materialise(s.from_top(1));
  const Item list = s.from_top(1);
  const Item position = s.from_top(0);
  if (!may_speculate)
    return s.operate({Op::slice}, 2, {checked(list, Type::list), checked(position, Type::number)},
                     {kListResult, kListResult});
  // The parts may never be made, but a wrong type must be an error now.
  if (list.type != Type::list || position.type != Type::number)
    s.emit({.op = Op::check_slice, .a = list.place, .b = position.place});
  s.from_top(1) = part_of_list(list, Form::front, position.place);
  s.from_top(0) = part_of_list(list, Form::back, position.place);
}

void lower_join(Segment& s) {
  s.load(2);
  rebase_second_cut(s);
  if (join_parts(s)) return;
  for (const std::size_t places : {1, 0}) {
    if (!s.from_top(places).fits_register()) s.materialise(s.from_top(places));
  }
  const Item left = s.from_top(1);
  const Item right = s.from_top(0);
  if (left.form == Form::singleton && right.form == Form::singleton) return s.pack(2, 0, 2);
  // A singleton's place holds its item, which is just what `append` and `prepend` take. Both have the list as `a`.
  if (right.form == Form::singleton)
    return s.operate({Op::append}, 2, {checked(left, Type::list), right}, {kListResult});
  if (left.form == Form::singleton)
    return s.operate({Op::prepend}, 2, {checked(right, Type::list), left}, {kListResult});
  s.operate({Op::join}, 2, {checked(left, Type::list), checked(right, Type::list)}, {kListResult});
}

}  // namespace rescheck::res::fast
