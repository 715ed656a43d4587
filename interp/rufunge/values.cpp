#include "interp/rufunge/operators.hpp"

namespace rescheck::rufunge {
namespace {

/// The top two values, the deeper first.
std::pair<Value, Value> pop_two(Machine& m) {
  const Value a = m.pop();
  return {m.pop(), a};
}

void add(Machine& m) {
  const auto [b, a] = pop_two(m);
  m.push(std::int64_t{b} + a);
}

void subtract(Machine& m) {
  const auto [b, a] = pop_two(m);
  m.push(std::int64_t{b} - a);
}

void multiply(Machine& m) {
  const auto [b, a] = pop_two(m);
  m.push(static_cast<std::int64_t>(std::uint64_t{b} * a));
}

std::pair<Value, Value> pop_for_division(Machine& m) {
  const auto operands = pop_two(m);
  if (operands.second == 0) m.fail("value.by-zero", "division-by-zero", "the divisor is 0");
  return operands;
}

void divide(Machine& m) {
  const auto [b, a] = pop_for_division(m);
  m.rely_if(b % a != 0, "value.rounds-down");
  m.push(b / a);
}

void modulo(Machine& m) {
  const auto [b, a] = pop_for_division(m);
  m.push(b % a);
}

void negate(Machine& m) { m.push(m.pop() == 0 ? 1 : 0); }

void duplicate(Machine& m) {
  const Value a = m.pop();
  m.stack.insert(m.stack.end(), {a, a});
}

void swap_top(Machine& m) {
  const auto [b, a] = pop_two(m);
  m.stack.insert(m.stack.end(), {a, b});
}

void discard(Machine& m) { m.pop(); }

Position pop_position(Machine& m) {
  const auto [x, y] = pop_two(m);
  m.rely_if(!m.canvas().is_in_text({x, y}), "cell.anywhere");
  m.rely_if(x > 0xFF || y > 0xFF, "cell.far");
  m.rely_if(m.activations.size() > 1, "cell.own-canvas");
  return {x, y};
}

void get_cell(Machine& m) { m.push(m.read(pop_position(m))); }

void put_cell(Machine& m) {
  const Position position = pop_position(m);
  const Value value = m.pop();
  m.rely_if(value > 0x7F, "cell.wide");
  m.canvas().put(position, value);
}

}  // namespace

Builtins value_operators() {
  return {
      {"+", "value.add", add},       {"-", "value.subtract", subtract}, {"*", "value.multiply", multiply},
      {"/", "value.divide", divide}, {"%", "value.modulo", modulo},     {"!", "value.not", negate},
      {":", "stack.dup", duplicate}, {"\\", "stack.swap", swap_top},    {"$", "stack.drop", discard},
      {"g", "cell.get", get_cell},   {"p", "cell.put", put_cell},
  };
}

}  // namespace rescheck::rufunge
