#include "interp/res/fast/stepper/checks.hpp"

#include <fmt/format.h>

#include <cmath>

#include "interp/core/errors.hpp"
#include "interp/core/utf8.hpp"
#include "interp/core/visible.hpp"
#include "interp/res/fast/data/arithmetic.hpp"
#include "interp/res/number_format.hpp"

namespace rescheck::res::fast {

void fail_for_lack(const Machine& m, std::size_t wanted) {
  throw ProgramError("stack-underflow", fmt::format("needs {} {}, but the stack holds {}", wanted,
                                                    wanted == 1 ? "operand" : "operands", m.stacks.size()));
}

void fail_for_type(Kind wanted, Value found) {
  // Kinds and type codes both index this.
  constexpr std::array kNouns = {"bookend", "number", "character", "list", "string"};
  const bool is_mixed = wanted == Kind::string && found.is_list();
  throw ProgramError("type-error", fmt::format("needs a {}, but found a {}{}", kNouns.at(static_cast<int>(wanted)),
                                               kNouns.at(static_cast<int>(found.type_code())),
                                               is_mixed ? " that holds more than characters" : ""));
}

std::size_t reach_by_count(Machine& m, std::size_t others) {
  const double count = m.stacks.from_top(0).number();
  if (is_index(count, UINT32_MAX) && m.stacks.reach(static_cast<std::size_t>(count) + others)) {
    return static_cast<std::size_t>(count);
  }
  if (count >= 0 && std::fmod(count, 1) == 0) {
    throw ProgramError("stack-underflow",
                       "a count of " + format_number(count) + " reaches below the bottom of the stack");
  }
  throw ProgramError("bad-value", "needs a whole number from 0 up, but found " + format_number(count));
}

std::string quoted_text(Values text) { return visible_quoted(clipped(to_utf8(codes_of(text)), 40)); }

}  // namespace rescheck::res::fast
