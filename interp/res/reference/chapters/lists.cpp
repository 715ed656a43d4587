#include <algorithm>

#include "interp/res/reference/chapters/chapters.hpp"

namespace rescheck::res::reference {
namespace {

void empty_list(Machine& m) { m.push(List(Items())); }

void bookend(Machine& m) { m.push(Bookend{}); }

List take_as_list(Machine& m, std::size_t count) {
  List list(Items(m.stack().end() - static_cast<std::ptrdiff_t>(count), m.stack().end()));
  m.drop(count);
  return list;
}

void push_items(Machine& m, const List& list) { m.stack().insert(m.stack().end(), list->begin(), list->end()); }

void make_list(Machine& m) {
  const auto mark =
      std::find_if(m.stack().rbegin(), m.stack().rend(), [](const Value& item) { return item.is<Bookend>(); });
  const bool has_bookend = mark != m.stack().rend();
  const List list = take_as_list(m, static_cast<std::size_t>(mark - m.stack().rbegin()));
  if (has_bookend) {
    m.drop(1);
  } else {
    m.rely("list.make-whole-stack");
    rely_on_isolation(m);
  }
  m.push(list);
}

void concatenate(Machine& m) {
  const auto [front, back] = take<List, List>(m);
  Items joined;
  joined.reserve(front->size() + back->size());
  joined.insert(joined.end(), front->begin(), front->end());
  joined.insert(joined.end(), back->begin(), back->end());
  m.push(List(std::move(joined)));
}

std::ptrdiff_t slice_position(const Machine& m, Number position, Number size) {
  const Number whole = std::isnan(position) ? 0 : std::trunc(position);
  m.rely_if(whole != position, "slice.truncates");
  m.rely_if(whole < 0, "slice.negative");
  m.rely_if(std::abs(whole) > size, "slice.clamped");
  return static_cast<std::ptrdiff_t>(std::clamp(whole < 0 ? size + whole : whole, 0.0, size));
}

/// Errs toward "no", since it only decides whether the order of two parts could matter.
bool are_same_string(const List& left, const List& right) {
  return is_string(left) && is_string(right) && to_string(left).text() == to_string(right).text();
}

void slice(Machine& m) {
  const auto [list, position] = take<List, Number>(m);
  const auto cut = list->begin() + slice_position(m, position, static_cast<Number>(list->size()));
  const List front(Items(list->begin(), cut));
  const List back(Items(cut, list->end()));
  m.rely_if(m.is_recording() && !are_same_string(front, back), "slice.order");
  m.push(front);
  m.push(back);
}

void grab(Machine& m) {
  const auto [number] = peek<Number>(m);
  const std::size_t count = check_count(m, number, 1);
  m.drop(1);
  m.push(take_as_list(m, count));
}

void splat(Machine& m) {
  const auto [list] = take<List>(m);
  push_items(m, list);
}

void open_list(Machine& m) {
  const auto [list] = take<List>(m);
  m.push(Bookend{});
  push_items(m, list);
}

}  // namespace

Builtins list_builtins() {
  return {
      {"z", "list.empty", empty_list},    {"[", "list.bookend", bookend}, {"]", "list.make", make_list},
      {"$+", "list.concat", concatenate}, {"$/", "slice.split", slice},   {"$G", "list.grab", grab},
      {"$S", "list.splat", splat},        {"$[", "list.open", open_list},
  };
}

}  // namespace rescheck::res::reference
