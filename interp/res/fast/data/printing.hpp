#pragma once

#include "interp/core/output.hpp"
#include "interp/res/fast/data/heap.hpp"

namespace rescheck::res::fast {

// None of these makes a list flat, since the final stack must be printable however little memory the program has left.

/// As `p` does.
void print(Output& output, Value value);

/// As `P` does.
void pretty_print(Output& output, Value value);

/// Prints items as one list, after those of `folded` if there is one.
void print_items(Output& output, Values items, List* folded = nullptr);

}  // namespace rescheck::res::fast
