#include <algorithm>
#include <utility>

#include "interp/res/reference/operands.hpp"
#include "interp/res/reference/record/record.hpp"

namespace rescheck::res::reference {
namespace {

/// Errs toward "no", since it only decides whether the order of two items could matter.
bool are_interchangeable(const Value& left, const Value& right) {
  if (left.index() != right.index()) return false;
  if (left.is<Number>()) return left.as<Number>() != 0 && left.as<Number>() == right.as<Number>();
  return is_string(left) && is_string(right) && to_string(left).text() == to_string(right).text();
}

}  // namespace

void rely_on_operand(Machine& m, const Value& operand, bool is_wanted_as_list) {
  if (operand.is<Char>()) rely_on_char(m, operand.as<Char>().code);
  // Only an operator that wants a list could change one.
  if (!is_wanted_as_list) return;
  m.rely_if(operand.as<List>().is_shared(), "value.independent");
  m.history.has_used_empty_list |= operand.as<List>()->empty();
}

// An interpreter may push the same list for every `z`.
void rely_on_empty_list(const Machine& m) { m.rely_if(m.history.has_used_empty_list, "value.independent"); }

void rely_on_precision(const Machine& m, const Value& value) {
  m.rely_if(value.is<Number>() && !is_portable(value.as<Number>()), "number.double");
}

void rely_on_bury(Machine& m, Number count) {
  const std::size_t items = m.stack().size() - 1;
  // Numbered in another way, the places at either end of the stack might not exist.
  m.rely_if(count < 1 || count + 1 >= static_cast<Number>(items), "stack.places");
  m.history.burial = {count, items};
}

void rely_on_dig(Machine& m, Number count) {
  // Digging up what was just buried restores the stack, however the places are numbered.
  const auto burial = std::exchange(m.history.burial, std::nullopt);
  m.rely_if(!burial || burial->count != count || burial->items != m.stack().size() - 1, "stack.places");
}

void rely_on_burial(Machine& m) {
  m.rely_if(std::exchange(m.history.burial, std::nullopt).has_value(), "stack.places");
}

void rely_on_rotation(Machine& m, Number count) {
  rely_on_isolation(m);
  m.rely_if(!is_whole(count), "rotate.truncates");
  if (m.stack().empty()) return m.rely("rotate.empty");
  const auto size = static_cast<Number>(m.stack().size());
  const Number turns = std::isfinite(count) ? std::trunc(count) : 0;
  // The rule speaks of moving so many items, and a plain interpreter may do just that.
  m.record_copied(m.stack().size() + static_cast<std::uint64_t>(std::min(std::abs(turns), 0x1p32)));
  m.rely_if(turns < 0, "rotate.negative");
  m.rely_if(std::abs(turns) > size, "rotate.wraps");
  // Half a turn ends alike in both directions.
  m.rely_if(std::fmod(2 * std::fmod(turns, size), size) != 0, "rotate.direction");
}

void rely_on_grab(const Machine& m, const List& grabbed) {
  if (!m.is_recording()) return;
  const auto middle = grabbed->begin() + std::ssize(*grabbed) / 2;
  m.rely_if(!std::equal(grabbed->begin(), middle, grabbed->rbegin(), are_interchangeable), "list.grab-order");
}

void rely_on_slice(const Machine& m, Number position, const List& front, const List& back) {
  if (!m.is_recording()) return;
  const Number whole = std::trunc(position);
  m.rely_if(whole != position, "slice.truncates");
  m.rely_if(whole < 0, "slice.negative");
  m.rely_if(std::abs(whole) > static_cast<Number>(front->size() + back->size()), "slice.clamped");
  m.rely_if(!are_interchangeable(front, back), "slice.order");
}

}  // namespace rescheck::res::reference
