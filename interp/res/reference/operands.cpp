#include "interp/res/reference/operands.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>

#include "interp/res/number_format.hpp"
#include "interp/res/reference/record/record.hpp"

namespace rescheck::res::reference {
namespace {

bool suits(Wanted wanted, const Value& value) {
  switch (wanted) {
    case Wanted::number:
      return value.is<Number>();
    case Wanted::character:
      return value.is<Char>();
    case Wanted::list:
      return value.is<List>();
    case Wanted::string:
      return is_string(value);
    default:
      return true;
  }
}

[[noreturn]] void fail_type(const Machine& m, Wanted wanted, const Value& value) {
  constexpr std::array<std::string_view, 5> kNames = {"an item", "a number", "a character", "a list", "a string"};
  if (wanted == Wanted::string && value.is<List>()) {
    m.fail("error.not-string", "type-error", "needs a string, but found a list that holds more than characters");
  }
  m.rely_if(wanted == Wanted::list && value.is<Char>(), "list.not-char");
  m.fail("error.type", "type-error",
         fmt::format("needs {}, but found {}", kNames.at(static_cast<std::size_t>(wanted)), describe_type(value)));
}

[[noreturn]] void fail_underflow(Machine& m, std::initializer_list<Wanted> wanted) {
  const Items& stack = m.stack();
  const bool types_suit = std::equal(wanted.end() - stack.size(), wanted.end(), stack.begin(), suits);
  m.rely_if(!types_suit, "error.check-order");
  rely_on_isolation(m);
  m.fail_underflow(wanted.size(), stack.size());
}

}  // namespace

void check_operands(Machine& m, std::initializer_list<Wanted> wanted) {
  if (m.stack().size() < wanted.size()) fail_underflow(m, wanted);
  std::size_t next = m.stack().size() - wanted.size();
  for (const Wanted type : wanted) {
    const Value& operand = m.stack()[next++];
    if (!suits(type, operand)) fail_type(m, type, operand);
    rely_on_operand(m, operand, type == Wanted::list);
  }
}

std::size_t check_count(Machine& m, Number count, std::size_t others) {
  if (!is_whole(count) || count < 0) {
    m.fail("count.whole", "bad-value",
           fmt::format("needs a whole number from 0 up, but found {}", format_number(count)));
  }
  if (count + static_cast<Number>(others) > static_cast<Number>(m.stack().size())) {
    rely_on_isolation(m);
    m.fail("count.beyond-stack", "stack-underflow",
           fmt::format("a count of {} reaches below the bottom of the stack", format_number(count)));
  }
  return static_cast<std::size_t>(count);
}

void rely_on_isolation(const Machine& m) {
  const auto has_items = [](const Items& stack) { return !stack.empty(); };
  m.rely_if(m.is_recording() && std::any_of(m.stacks.rbegin() + 1, m.stacks.rend(), has_items), "stacks.isolated");
}

}  // namespace rescheck::res::reference
