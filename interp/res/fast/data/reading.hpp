#pragma once

#include "interp/core/input.hpp"
#include "interp/res/fast/data/heap.hpp"

namespace rescheck::res::fast {

/// What `g` pushes.
Value read_character(Input& input);

/// What `G` pushes.
Value read_line(Heap& heap, Input& input);

}  // namespace rescheck::res::fast
