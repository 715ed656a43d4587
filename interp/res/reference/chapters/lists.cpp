#include <algorithm>

#include "interp/res/reference/chapters/chapters.hpp"

namespace rescheck::res::reference {
namespace {

void empty_list(Machine& m) {
  rely_on_empty_list(m);
  m.push(List(Items()));
}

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

std::ptrdiff_t slice_position(Number position, Number size) {
  const Number whole = std::isnan(position) ? 0 : std::trunc(position);
  return static_cast<std::ptrdiff_t>(std::clamp(whole < 0 ? size + whole : whole, 0.0, size));
}

void slice(Machine& m) {
  const auto [list, position] = take<List, Number>(m);
  const auto cut = list->begin() + slice_position(position, static_cast<Number>(list->size()));
  const List front(Items(list->begin(), cut));
  const List back(Items(cut, list->end()));
  rely_on_slice(m, position, front, back);
  m.push(front);
  m.push(back);
}

void grab(Machine& m) {
  const auto [number] = peek<Number>(m);
  const std::size_t count = check_count(m, number, 1);
  m.drop(1);
  const List grabbed = take_as_list(m, count);
  rely_on_grab(m, grabbed);
  m.push(grabbed);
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
