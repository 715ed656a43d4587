#include "interp/rufunge/machine.hpp"

#include <utility>

namespace rescheck::rufunge {

Value Machine::pop() {
  if (stack.size() <= current().floor) {
    rely(stack.empty() ? "stack.empty" : "lock.floor");
    return 0;
  }
  const Value top = stack.back();
  stack.pop_back();
  return top;
}

void Machine::push(std::int64_t value) {
  rely_if(!std::in_range<Value>(value), "value.wraps");
  rely_if(value > std::numeric_limits<std::int8_t>::max(), "value.wide");
  stack.push_back(static_cast<Value>(value));
}

Value Machine::read(Position position) const {
  const Value value = canvas().at(position);
  if (is_recording() && !canvas().was_written(position)) {
    rely_if(position.y > 0, "canvas.rows");
    rely_if(!canvas().is_in_text(position), "canvas.padding");
    rely_if(value > 0x7F, "canvas.bytes");
    rely_if(value == '\r', "canvas.carriage-return");
  }
  return value;
}

void Machine::advance() {
  steps.spend();
  auto& [position, direction] = cursor();
  const Position next = position.toward(direction);
  if (!canvas().covers(next)) {
    rely("canvas.wraps");
    rely_if(next.y != position.y && canvas().has_final_newline(), "canvas.final-newline");
    rely_if(canvas().has_grown(), "canvas.grows");
  }
  position = canvas().wrapped(next);
}

Value Machine::next_cell() {
  advance();
  rely_if(is_recording() && canvas().was_written(cursor().position), "cell.is-code");
  return read(cursor().position);
}

std::shared_ptr<Canvas> Machine::load(std::string_view text, std::size_t first_origin) const {
  rely("canvas.start");
  rely_if(text.find('\t') != std::string_view::npos, "canvas.tab");
  rely_if(text.find("\r\n") != std::string_view::npos, "canvas.carriage-return");
  return std::allocate_shared<Canvas>(Metered<Canvas>(), text, first_origin);
}

}  // namespace rescheck::rufunge
