#include "interp/res/reference/chapters/chapters.hpp"

namespace rescheck::res::reference {
namespace {

void type_code(Machine& m) {
  const auto [item] = take<Value>(m);
  m.push(static_cast<Number>(item.index()));
}

void choose(Machine& m) {
  const auto [condition, if_nonzero, if_zero] = take<Number, Value, Value>(m);
  m.rely_if(!is_whole(condition) || is_negative_zero(condition), "cond.zero");
  m.push(condition == 0 ? if_zero : if_nonzero);
}

bool numbers_equal(const Machine& m, Number left, Number right) {
  m.rely_if(std::isnan(left) || std::isnan(right), "equal.nan");
  m.rely_if(left == right && std::signbit(left) != std::signbit(right), "equal.zero");
  return left == right;
}

/// Compares two items, without looking at the items of lists.
bool look_alike(const Machine& m, const Value& left, const Value& right) {
  if (left.index() != right.index()) {
    m.rely("equal.types");
    return false;
  }
  if (left.is<Number>()) return numbers_equal(m, left.as<Number>(), right.as<Number>());
  if (left.is<Char>()) return left.as<Char>().code == right.as<Char>().code;
  if (left.is<List>()) {
    m.rely("equal.deep");
    return left.as<List>()->size() == right.as<List>()->size();
  }
  m.rely("equal.bookends");
  return true;
}

bool are_equal(Machine& m, const Value& left, const Value& right) {
  std::vector<std::pair<const Value*, const Value*>> pending = {{&left, &right}};
  while (!pending.empty()) {
    const auto [one, other] = pending.back();
    pending.pop_back();
    if (!look_alike(m, *one, *other)) return false;
    if (!one->is<List>()) continue;
    const Items& ones = *one->as<List>();
    const Items& others = *other->as<List>();
    // Lists share their parts, so a comparison can be far longer than the memory limit suggests.
    m.steps.spend(ones.size());
    for (std::size_t index = ones.size(); index-- > 0;) pending.emplace_back(&ones[index], &others[index]);
  }
  return true;
}

void equals(Machine& m) {
  const auto [left, right] = take<Value, Value>(m);
  rely_on_precision(m, left);
  rely_on_precision(m, right);
  m.push(are_equal(m, left, right) ? 1.0 : 0.0);
}

}  // namespace

Builtins value_builtins() {
  return {
      {"T", "value.type-code", type_code},
      {"?", "cond.choose", choose},
      {"=", "equal.same", equals},
  };
}

}  // namespace rescheck::res::reference
