// Making and opening lists. Where the number of items is known, they go straight between a list and registers, and
// never touch the real stack.

#include <algorithm>

#include "interp/res/fast/compiler/lowering.hpp"
#include "interp/res/fast/data/lists.hpp"

namespace rescheck::res::fast {
namespace {

/// Replaces the top `taken` items by a list of the `count` that lie under the top `above`. The others are markers and
/// constants.
void make_list(Segment& s, std::size_t count, std::size_t above, std::size_t taken) {
  for (std::size_t places = above; places < above + count; ++places) s.materialise(s.from_top(places));
  if (count > 1) return s.pack(count, above, taken);
  Item list = count == 0 ? s.code.empty_list() : s.from_top(above);
  // A list of one item is usually about to be joined to another, so it is only described.
  if (count == 1) list.form = Form::singleton;
  s.state.stack.resize(s.state.stack.size() - taken);
  s.state.stack.push_back(list);
}

/// `$G` with a constant count.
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

/// `]`, if its bookend is virtual. An item of unknown type could be a nearer bookend, so each of those is checked.
bool lower_gather(Segment& s) {
  const auto is_bookend = [](const Item& item) { return item.is_known() && item.place->is_bookend(); };
  const auto& stack = s.state.stack;
  const auto count = static_cast<std::size_t>(std::find_if(stack.rbegin(), stack.rend(), is_bookend) - stack.rbegin());
  // There is no virtual bookend, or it lies under a `(`, where `]` cannot see it.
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

/// Replaces the list on top by its items, with `under` beneath them: a bookend for `$[`, or a base for `(`. Short lists
/// serve as records, whose size stays the same, so this speculates on the size that the list has now. False if it is no
/// record. It is also true when it has deferred the name.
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
  // Room for the items is made first, since any instruction would hide the list from the look that follows.
  s.spill(State::kMaxItems - Instruction::kMaxPacked - 1);
  if (!s.is_empty()) {
    s.defer(misses);
    return true;
  }
  const Value list = *s.from_top(0).place;
  if (!list.is_list() || list.list()->size > Instruction::kMaxPacked) return false;
  const auto count = static_cast<std::uint8_t>(list.list()->size);
  s.operate({.op = Op::unpack, .count = count, .misses = misses}, 1, {checked(s.from_top(0), Type::list)}, {});
  // `operate` knows of two results at most. Scratch registers are handed out in a row, which is what `unpack` needs.
  for (std::size_t index = 0; index < count; ++index) s.state.stack.push_back({.place = s.new_scratch()});
  if (count > 0) s.recent()->to = s.from_top(count - 1).place;
  insert_under(count);
  return true;
}

/// `$S`. A list that is no record puts an unknown number of items on the stack, so nothing may stay virtual under them.
void lower_splat(Segment& s) {
  if (unpack(s, std::nullopt)) return;
  s.load_values(1);
  s.spill(1);
  s.operate({Op::splat}, 1, {checked(s.from_top(0), Type::list)}, {});
}

Item as_stack_base(const Item& list) { return {list.place, Type::list, list.is_constant, Form::stack_base}; }

/// A record is opened into registers. Any other list becomes the base as it is, since most programs that open one work
/// only at its ends.
void lower_enter(Segment& s) {
  if (unpack(s, as_stack_base(s.code.empty_list()))) return;
  s.load_values(1);
  Item& list = s.from_top(0);
  // With a constant position, `check_slice` just checks for a list.
  if (list.type != Type::list)
    s.emit({.op = Op::check_slice, .a = list.place, .b = s.code.constant(Value::of(0.0)).place});
  list = as_stack_base(list);
}

/// Moves the lowest virtual item of a `(` into the list of its base. The stack means the same before and after, so each
/// snapshot is one that `)` can be run from.
void append_to_base(Segment& s) {
  const auto count = static_cast<std::ptrdiff_t>(s.items_in_reach());
  s.materialise(s.from_top(count - 1));
  Snapshot* before = s.code.snapshot(s.state);
  // Operands are taken from the top, so the two go there, and the result goes back.
  std::vector<Item>& stack = s.state.stack;
  std::rotate(stack.end() - count - 1, stack.end() - count + 1, stack.end());
  s.operate({.op = Op::append, .before = before}, 2, {s.from_top(1), s.from_top(0)}, {as_stack_base(kListResult)});
  std::rotate(stack.end() - count, stack.end() - 1, stack.end());
}

/// `)`, if its `(` is virtual: the base, joined with the items above it.
bool lower_leave(Segment& s) {
  const std::size_t count = s.items_in_reach();
  if (s.virtual_base() == nullptr || count > Instruction::kMaxPacked) return false;
  if (is_known_empty(*s.virtual_base())) {
    make_list(s, count, 0, count + 1);
    return true;
  }
  while (s.items_in_reach() > 0) append_to_base(s);
  s.from_top(0).form = Form::value;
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
