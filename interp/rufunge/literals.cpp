#include "interp/rufunge/operators.hpp"

namespace rescheck::rufunge {
namespace {

bool is_digit(Value cell) { return cell >= '0' && cell <= '9'; }

void push_digit(Machine& m) { m.push(m.read(m.cursor().position) - '0'); }

void push_string(Machine& m) {
  for (Value cell = 0; (cell = m.next_cell()) != '"';) {
    m.rely_if(cell == ' ' || cell == '\\', "string.verbatim");
    m.push(cell);
  }
}

/// Pushes the number that the mark under the cursor opens, and moves to its closing mark. False if it opens none.
bool push_number(Machine& m) {
  const auto [start, direction] = m.cursor();
  Position ahead = start.toward(direction);
  Value number = 0;
  std::size_t digits = 0;
  for (; is_digit(m.canvas().at(ahead)); ahead = ahead.toward(direction), ++digits) {
    m.steps.spend();
    const std::uint64_t exact = std::uint64_t{number} * 10 + m.canvas().at(ahead) - '0';
    m.rely_if(!std::in_range<Value>(exact), "value.wraps");
    number = static_cast<Value>(exact);
  }
  const bool is_closed = m.canvas().at(ahead) == m.canvas().at(start);
  if (digits == 0 || !is_closed) {
    m.rely_if(digits > 0 || is_closed, "number.lookahead");
    return false;
  }
  m.rely_if(direction != Direction::right, "number.direction");
  m.rely_if(digits > 1 && m.canvas().at(start.toward(direction)) == '0', "number.leading-zeros");
  m.cursor().position = ahead;
  m.push(number);
  return true;
}

/// With a comparison and any other backtick in one run, another interpreter could pair them differently.
void rely_on_backtick(Machine& m, bool is_number) {
  m.rely(is_number ? "number.between-backticks" : "value.greater");
  m.history.has_compared |= !is_number;
  m.rely_if(m.history.has_compared && m.history.has_run_backtick, "number.lookahead");
  m.history.has_run_backtick = true;
}

void number_or_greater(Machine& m) {
  const bool is_number = push_number(m);
  rely_on_backtick(m, is_number);
  if (is_number) return;
  const Value a = m.pop();
  m.push(m.pop() > a ? 1 : 0);
}

void number_only(Machine& m) {
  if (!push_number(m)) m.fail("number.bad", "bad-number", "digits and a second apostrophe must follow");
}

}  // namespace

Builtins literal_operators() {
  constexpr std::string_view kDigits = "0123456789";
  Builtins operators = {
      {"\"", "string.pushes", push_string},
      {"`", "number.backtick", number_or_greater},
      {"'", "number.apostrophe", number_only},
  };
  for (const char& digit : kDigits) operators.push_back({{&digit, 1}, "number.digit", push_digit});
  return operators;
}

}  // namespace rescheck::rufunge
