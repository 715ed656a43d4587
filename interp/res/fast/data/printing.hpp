#pragma once

#include "interp/core/output.hpp"
#include "interp/res/fast/data/heap.hpp"

namespace rescheck::res::fast {

/// As `p` does.
void print(Output& output, Value value);

/// As `P` does.
void pretty_print(Output& output, Value value);

/// Prints the items of both parts as one list.
void print_parts(Output& output, Values front, Values back = {});

}  // namespace rescheck::res::fast
