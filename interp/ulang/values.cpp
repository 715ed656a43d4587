#include <fmt/format.h>

#include "interp/ulang/arithmetic.hpp"
#include "interp/ulang/words.hpp"

namespace rescheck::ulang {
namespace {

void discard(Machine& m) { std::ignore = m.take<1>(); }

void copy_from_stack(Machine& m) {
  const auto [place] = m.take<1>();
  const std::size_t index = index_of(m, place);
  m.rely_if(index >= m.stack.size(), "error.below-bottom");
  m.need(index + 1);
  m.push(m.stack[m.stack.size() - 1 - index]);
}

void choose(Machine& m) {
  const auto [condition, if_true, if_false] = m.take<3>();
  m.push(m.is_true(condition) ? if_true : if_false);
}

void rely_on_spellings(const Machine& m, const Symbol& x, const Symbol& y) {
  // Two lines compare alike whether both keep their line feed or neither does.
  if (x.maker == Maker::input && y.maker == Maker::input) return;
  m.rely_on_spelling(x);
  m.rely_on_spelling(y);
}

bool are_same_symbol(Machine& m, const Symbol& x, const Symbol& y) {
  const std::string_view left = x.text();
  const std::string_view right = y.text();
  rely_on_spellings(m, x, y);
  m.spend_for(std::min(left.size(), right.size()));
  if (left == right) return true;
  m.rely_if(is_unusual_numeral(left) || is_unusual_numeral(right), "equal.as-text");
  m.rely_if(m.is_recording() && lower_case(left) == lower_case(right), "lex.case");
  return false;
}

bool are_equal(Machine& m, const Value& first, const Value& second) {
  MeteredVector<std::pair<const Value*, const Value*>> pending = {{&first, &second}};
  while (!pending.empty()) {
    const auto [x, y] = pending.back();
    pending.pop_back();
    if (x->index() != y->index()) return false;
    if (x->symbol() != nullptr) {
      if (!are_same_symbol(m, *x->symbol(), *y->symbol())) return false;
      continue;
    }
    m.rely("equal.deep");
    const Items& left = m.items_of(*x);
    const Items& right = m.items_of(*y);
    if (left.size() != right.size()) return false;
    m.steps.spend(left.size());
    for (std::size_t index = 0; index < left.size(); ++index) pending.emplace_back(&left[index], &right[index]);
  }
  return true;
}

void equals(Machine& m) {
  const auto [x, y] = m.take<2>();
  m.push_truth(are_equal(m, x, y));
}

void test_for_list(Machine& m) {
  const auto [value] = m.take<1>();
  m.rely_if(value.has_tag(kQuoteTag), "quote.is-list");
  m.push_truth(value.list() != nullptr);
}

void make_pair(Machine& m) {
  const auto [first, second] = m.take<2>();
  m.push(paired(m, first, second));
}

void prepend(Machine& m) {
  const auto [head, tail] = m.take<2>();
  m.push(prepended(m, head, tail));
}

void fetch_element(Machine& m) {
  const auto [list, index] = m.take<2>();
  m.push(element_at(m, m.items_of(list), index));
}

void rely_on_head(const Machine& m, const Value& head) { m.rely_if(head.is(kListTag) || head.is("Type"), "list.tag"); }

}  // namespace

List paired(const Machine& m, const Value& first, const Value& second) {
  rely_on_head(m, first);
  return List({first, second});
}

List prepended(Machine& m, const Value& head, const Value& tail) {
  const Items& rest = m.items_of(tail);
  rely_on_head(m, head);
  m.rely_if(tail.has_tag(kListTag), "list.before-tag");
  m.spend_for(rest.size());
  Items items = {head};
  items.insert(items.end(), rest.begin(), rest.end());
  return List(std::move(items));
}

const Value& element_at(Machine& m, std::span<const Value> items, const Value& index) {
  const std::size_t place = index_of(m, index);
  if (place >= items.size()) {
    m.fail("error.index", "index-out-of-range", fmt::format("the index must be below {}", items.size()));
  }
  return items[place];
}

Builtins value_words() {
  return {
      {"dr", "stack.drop", discard},  {"<@", "stack.copy", copy_from_stack}, {"?", "truth.choose", choose},
      {"=", "equal.same", equals},    {"list?", "list.test", test_for_list}, {"}", "list.pair", make_pair},
      {":", "list.prepend", prepend}, {"@", "list.element", fetch_element},
  };
}

}  // namespace rescheck::ulang
