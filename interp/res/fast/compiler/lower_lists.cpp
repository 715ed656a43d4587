// Making, opening, cutting and joining lists. `Form`, in state.hpp, has the lists that are only described.

#include <algorithm>

#include "interp/res/fast/compiler/lowering.hpp"
#include "interp/res/fast/compiler/peepholes.hpp"
#include "interp/res/fast/data/lists.hpp"

namespace rescheck::res::fast {
namespace {

constexpr Item kSingletonResult = {.form = Form::singleton};

/// Replaces the top `taken` items by a list of the `count` that lie under the top `above`. The others are markers and
/// constants.
void make_list(Segment& s, std::size_t count, std::size_t above, std::size_t taken) {
  for (std::size_t places = above; places < above + count; ++places) s.materialise(s.from_top(places));
  if (count > 1) return s.pack(count, above, taken);
  Item list = count == 0 ? s.code.empty_list() : s.from_top(above);
  if (count == 1) list.form = Form::singleton;
  s.state.stack.resize(s.state.stack.size() - taken);
  s.state.stack.push_back(list);
}

bool lower_grab(Segment& s) {
  const auto count = known_count(s, Instruction::kMaxPacked);
  if (!count) return false;
  s.load(*count + 1);
  make_list(s, *count, 1, *count + 1);
  return true;
}

/// A table of constants is made once, while compiling. Interning makes it the same constant each time, and the bound on
/// nesting keeps a loop from making new ones without end.
bool fold_list(Segment& s, std::size_t count) {
  constexpr std::uint16_t kMaxHeight = 2;
  std::vector<Value> items;
  for (const Item& item : std::span(s.state.stack).last(count)) {
    if (!item.is_known()) return false;
    items.push_back(*item.place);
  }
  if (count < 2 || Run::of(items).height > kMaxHeight) return false;
  const ListRef list(s.code.heap(), copy_items(s.code.heap(), items));
  s.drop(count + 1);
  s.push_constant(Value::of(s.code.intern(Value::of(list.get())).list));
  return true;
}

bool lower_gather(Segment& s) {
  const auto is_bookend = [](const Item& item) { return item.is_known() && item.place->is_bookend(); };
  const auto& stack = s.state.stack;
  const auto count = static_cast<std::size_t>(std::find_if(stack.rbegin(), stack.rend(), is_bookend) - stack.rbegin());
  if (count >= s.items_in_reach()) return false;
  if (fold_list(s, count)) return true;
  if (count > Instruction::kMaxPacked) return false;
  for (std::size_t places = 0; places < count; ++places) {
    const Item& item = s.from_top(places);
    if (item.type == Type::any && item.form == Form::value) s.emit({.op = Op::check_no_bookend, .a = item.place});
  }
  make_list(s, count, 0, count + 1);
  return true;
}

/// Replaces the list on top by its items, with `under` beneath them. Short lists serve as records, whose size stays the
/// same, so this speculates on the size that the list has now.
bool unpack(Segment& s, std::optional<Item> under) {
  constexpr std::uint8_t kMaxSizes = 2;
  s.load(1);
  const auto insert_under = [&](std::size_t count) {
    if (under) s.state.stack.insert(s.state.stack.end() - static_cast<std::ptrdiff_t>(count), *under);
  };
  if (s.from_top(0).form == Form::singleton) {
    s.from_top(0).form = Form::value;
    insert_under(1);
    return true;
  }
  const std::uint8_t misses = s.take_misses();
  if (misses >= kMaxSizes || s.from_top(0).form != Form::value) return false;
  s.spill(State::kMaxItems - Instruction::kMaxPacked - 1);
  if (!s.is_empty()) {
    s.defer(misses);
    return true;
  }
  const Value list = *s.from_top(0).place;
  if (!list.is_list() || list.list()->size > Instruction::kMaxPacked) return false;
  const auto count = static_cast<std::uint8_t>(list.list()->size);
  s.operate({.op = Op::unpack, .count = count, .misses = misses}, 1, {checked(s.from_top(0), Type::list)}, {});
  for (std::size_t index = 0; index < count; ++index) s.state.stack.push_back({.place = s.new_scratch()});
  if (count > 0) s.recent()->to = s.from_top(count - 1).place;
  insert_under(count);
  return true;
}

void lower_splat(Segment& s) {
  if (unpack(s, std::nullopt)) return;
  s.load_values(1);
  s.spill(1);
  s.operate({Op::splat}, 1, {checked(s.from_top(0), Type::list)}, {});
}

Item part_of_list(const Item& list, Form form, Value* index) {
  return {list.place, Type::list, list.is_constant, form, index};
}

/// Emits the guard that reads an item, and gives that item as a singleton. It consumes nothing.
Item get_item(Segment& s, Value* list, Value* index) {
  Value* const item = s.new_scratch();
  // It checks all that a `check_slice` does, so it can take the place of one, with that one's earlier snapshot.
  if (Instruction* last = s.recent();
      last != nullptr && last->op == Op::check_slice && last->a == list && last->b == index) {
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
  std::ranges::replace(s.state.stack, part_of_list(list, Form::back, list.index),
                       part_of_list(list, Form::after, index));
}

void lower_slice(Segment& s) {
  s.load(2);
  s.materialise(s.from_top(0));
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
  if (list.type != Type::list || position.type != Type::number)
    s.emit({.op = Op::check_slice, .a = list.place, .b = position.place});
  s.from_top(1) = part_of_list(list, Form::front, position.place);
  s.from_top(0) = part_of_list(list, Form::back, position.place);
}

/// A replacement can also be spelt with two cuts, at I and at I + 1. Describes the back part by the first of them.
void rebase_second_cut(Segment& s) {
  const Item left = s.from_top(1);
  const Item right = s.from_top(0);
  if (left.form != Form::front_and_item || right.form != Form::back || left.place != right.place) return;
  if (!s.is_one_more(right.index, left.index) || s.take_misses() > 0) return;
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

/// Emits the join of the top two items.
void join_values(Segment& s) {
  for (const std::size_t places : {1, 0}) {
    if (!s.from_top(places).fits_register()) s.materialise(s.from_top(places));
  }
  const Item left = s.from_top(1);
  const Item right = s.from_top(0);
  if (left.form == Form::singleton && right.form == Form::singleton) return s.pack(2, 0, 2);
  if (right.form == Form::singleton)
    return s.operate({Op::append}, 2, {checked(left, Type::list), right}, {kListResult});
  if (left.form == Form::singleton)
    return s.operate({Op::prepend}, 2, {checked(right, Type::list), left}, {kListResult});
  s.operate({Op::join}, 2, {checked(left, Type::list), checked(right, Type::list)}, {kListResult});
}

void lower_join(Segment& s) {
  s.load(2);
  rebase_second_cut(s);
  if (!join_parts(s)) join_values(s);
}

Item as_stack_base(const Item& list) { return {list.place, Type::list, list.is_constant, Form::stack_base}; }

/// A record is opened into registers. Any other list becomes the base as it is, since most programs that open one work
/// only at its ends.
void lower_enter(Segment& s) {
  if (unpack(s, as_stack_base(s.code.empty_list()))) return;
  s.load_values(1);
  Item& list = s.from_top(0);
  if (list.type != Type::list)
    s.emit({.op = Op::check_slice, .a = list.place, .b = s.code.constant(Value::of(0.0)).place});
  list = as_stack_base(list);
}

bool lower_leave(Segment& s) {
  const std::size_t count = s.items_in_reach();
  if (s.virtual_base() == nullptr || count > Instruction::kMaxPacked) return false;
  if (is_known_empty(*s.virtual_base())) {
    make_list(s, count, 0, count + 1);
    return true;
  }
  // The join is of two lists, so only a limit can stop it, and the stepper never goes on from the state in between.
  if (count > 0) make_list(s, count, 0, count);
  s.virtual_base()->form = Form::value;
  if (count > 0) join_values(s);
  return true;
}

}  // namespace

bool lower_list_operator(Segment& s, Builtin builtin) {
  switch (builtin) {
    case Builtin::grab:
      return lower_grab(s);
    case Builtin::gather:
      return lower_gather(s);
    case Builtin::enter:
      lower_enter(s);
      return true;
    case Builtin::leave:
      return lower_leave(s);
    case Builtin::open:
      return unpack(s, s.code.constant(Value::bookend()));
    case Builtin::splat:
      lower_splat(s);
      return true;
    case Builtin::slice:
      lower_slice(s);
      return true;
    case Builtin::join:
      lower_join(s);
      return true;
    default:
      return false;
  }
}

}  // namespace rescheck::res::fast
