#include "interp/res/reference/chapters/chapters.hpp"

namespace rescheck::res::reference {
namespace {

template <int kValue>
void digit(Machine& m) {
  m.push(Number{kValue});
}

std::pair<Number, Number> take_two_numbers(Machine& m) {
  const auto [a, b] = take<Number, Number>(m);
  rely_on_precision(m, a);
  rely_on_precision(m, b);
  return {a, b};
}

void add(Machine& m) {
  const auto [a, b] = take_two_numbers(m);
  push_number(m, a + b);
}

void subtract(Machine& m) {
  const auto [a, b] = take_two_numbers(m);
  push_number(m, a - b);
}

void multiply(Machine& m) {
  const auto [a, b] = take_two_numbers(m);
  push_number(m, a * b);
}

void divide(Machine& m) {
  const auto [a, b] = take_two_numbers(m);
  m.rely_if(b == 0, "number.divide-by-zero");
  push_number(m, a / b);
}

void modulo(Machine& m) {
  const auto [a, b] = take_two_numbers(m);
  m.rely_if(b == 0, "number.divide-by-zero");
  m.rely_if(!is_portable(a) || !is_portable(b) || a < 0 || b <= 0, "number.modulo-floored");
  push_number(m, a - b * std::floor(a / b));
}

void negate(Machine& m) {
  const auto [a] = take<Number>(m);
  rely_on_precision(m, a);
  push_number(m, -a);
}

void minmax(Machine& m) {
  auto [under, top] = take_two_numbers(m);
  const bool are_both_zeros = under == top && std::signbit(under) != std::signbit(top);
  m.rely_if(std::isunordered(under, top) || are_both_zeros, "number.minmax-unordered");
  if (top < under) std::swap(under, top);
  m.push(under);
  m.push(top);
}

}  // namespace

void push_number(Machine& m, Number number) {
  rely_on_precision(m, number);
  m.push(number);
}

Builtins number_builtins() {
  return {
      {"0", "number.digit", digit<0>},    {"1", "number.digit", digit<1>},  {"2", "number.digit", digit<2>},
      {"3", "number.digit", digit<3>},    {"4", "number.digit", digit<4>},  {"5", "number.digit", digit<5>},
      {"6", "number.digit", digit<6>},    {"7", "number.digit", digit<7>},  {"8", "number.digit", digit<8>},
      {"9", "number.digit", digit<9>},    {"a", "number.digit", digit<10>}, {"b", "number.digit", digit<11>},
      {"c", "number.digit", digit<12>},   {"d", "number.digit", digit<13>}, {"e", "number.digit", digit<14>},
      {"f", "number.digit", digit<15>},   {"+", "number.add", add},         {"-", "number.subtract", subtract},
      {"*", "number.multiply", multiply}, {"/", "number.divide", divide},   {"%", "number.modulo", modulo},
      {"~", "number.negate", negate},     {"^", "number.minmax", minmax},
  };
}

}  // namespace rescheck::res::reference
