#pragma once

// To a program, `"`, `{`, `#d` and the like are readmodes. No code can run while a built-in one is open, so both tiers
// read the whole literal in one go: the stepper each time, and the compiler once.

#include <string_view>

#include "interp/res/fast/data/lists.hpp"
#include "interp/res/fast/stepper/builtins.hpp"

namespace rescheck::res::fast {

struct Literal {
  /// Undefined when there is nothing to push. A list comes with a reference.
  Value value = Value::undefined();
  /// Where reading goes on.
  std::uint32_t end = 0;
  /// What the block lacks, when it ends too soon.
  std::string_view awaited = {};
};

/// Reads what follows the name of a literal, which ends at `position`.
Literal read_literal(Heap& heap, Builtin builtin, List* text, std::uint32_t position);

}  // namespace rescheck::res::fast
