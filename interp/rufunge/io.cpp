#include "interp/rufunge/operators.hpp"

namespace rescheck::rufunge {
namespace {

void print_number(Machine& m) { m.print(std::to_string(m.pop())); }

void print_byte(Machine& m) {
  const Value value = m.pop();
  m.rely_if(value > 0x7F, "print.low-byte");
  m.rely_if(value < ' ' && value != '\n' && value != '\t', "print.control-bytes");
  m.print(std::string{static_cast<char>(value)});
}

bool is_space(unsigned char byte) { return byte == ' ' || (byte >= '\t' && byte <= '\r'); }
bool is_sign(unsigned char byte) { return byte == '+' || byte == '-'; }
bool is_decimal_digit(unsigned char byte) { return byte >= '0' && byte <= '9'; }

void read_byte(Machine& m) {
  const auto byte = m.environment.input.read_byte();
  m.rely_if(m.history.has_read_number, "read.leaves-rest");
  m.rely_if(!byte, "read.end");
  m.rely_if(byte && is_space(*byte), "read.whitespace");
  m.rely_if(byte > 0x7F, "read.high-byte");
  m.push(byte.value_or(0));
}

std::optional<unsigned char> read_if(Machine& m, bool (*is_wanted)(unsigned char)) {
  m.steps.spend();
  const auto byte = m.environment.input.peek_byte();
  return byte && is_wanted(*byte) ? m.environment.input.read_byte() : std::nullopt;
}

void read_number(Machine& m) {
  m.history.has_read_number = true;
  while (read_if(m, is_space)) m.rely("read.number-format");
  const auto sign = read_if(m, is_sign);
  m.rely_if(sign.has_value(), "read.number-format");
  std::optional<Value> number;
  while (const auto digit = read_if(m, is_decimal_digit)) {
    m.rely_if(number == 0U, "read.leading-zeros");
    const std::uint64_t exact = std::uint64_t{number.value_or(0)} * 10 + *digit - '0';
    m.rely_if(!std::in_range<Value>(exact), "value.wraps");
    number = static_cast<Value>(exact);
  }
  m.rely_if(!number, "read.no-digit");
  m.rely_if(m.is_recording() && !is_space(m.environment.input.peek_byte().value_or(' ')), "read.leaves-rest");
  m.push((sign == '-' ? -1 : 1) * std::int64_t{number.value_or(0)});
}

}  // namespace

Builtins io_operators() {
  return {
      {".", "print.number", print_number},
      {",", "print.byte", print_byte},
      {"~", "read.byte", read_byte},
      {"&", "read.number", read_number},
  };
}

}  // namespace rescheck::rufunge
