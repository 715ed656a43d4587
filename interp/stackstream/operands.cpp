#include "interp/stackstream/operands.hpp"

#include <fmt/format.h>

#include <array>

namespace rescheck::stackstream {

void check_operands(const Machine& m, std::initializer_list<Wanted> wanted) {
  constexpr std::array<std::string_view, 4> kNames = {"a number", "a symbol", "a block", "a stream"};
  auto operand = m.stack.rbegin();
  for (auto type = std::rbegin(wanted); type != std::rend(wanted); ++type, ++operand) {
    if (operand == m.stack.rend()) m.fail_underflow(wanted.size(), m.stack.size());
    m.rely_if(operand->is_from_end_of_input && *type != Wanted::anything, "stdio.value-at-end");
    const auto index = static_cast<std::size_t>(*type);
    if (*type == Wanted::anything || operand->value.index() == index) continue;
    m.rely_if(m.stack.size() < wanted.size(), "error.check-order");
    m.fail("error.type", "type-error",
           fmt::format("needs {}, but found {}", kNames.at(index), kNames.at(operand->value.index())));
  }
}

}  // namespace rescheck::stackstream
