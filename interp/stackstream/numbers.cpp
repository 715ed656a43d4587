#include "interp/stackstream/builtins.hpp"
#include "interp/stackstream/operands.hpp"

namespace rescheck::stackstream {
namespace {

void push_wrapped(Machine& m, std::int64_t exact, std::string_view rule_if_wrapped = "number.wraps") {
  m.rely_if(!std::in_range<Number>(exact), rule_if_wrapped);
  m.push(static_cast<Number>(exact));
}

void add(Machine& m) {
  const auto [a, b] = take<Number, Number>(m);
  push_wrapped(m, std::int64_t{a} + b);
}

void subtract(Machine& m) {
  const auto [a, b] = take<Number, Number>(m);
  push_wrapped(m, std::int64_t{a} - b);
}

void multiply(Machine& m) {
  const auto [a, b] = take<Number, Number>(m);
  push_wrapped(m, std::int64_t{a} * b);
}

void divide(Machine& m) {
  const auto [a, b] = take<Number, Number>(m);
  if (b == 0) m.fail("divide.by-zero", "division-by-zero", "the divisor is 0");
  m.rely_if(std::int64_t{a} % b != 0, "divide.truncates");
  push_wrapped(m, std::int64_t{a} / b, "divide.wraps");
}

void equals(Machine& m) {
  const auto [a, b] = take<Number, Number>(m);
  m.push(a == b ? 1 : 0);
}

}  // namespace

Builtins number_builtins() {
  return {
      {"+", "number.add", add},       {"-", "number.subtract", subtract}, {"*", "number.multiply", multiply},
      {"/", "number.divide", divide}, {"=", "number.equal", equals},
  };
}

}  // namespace rescheck::stackstream
