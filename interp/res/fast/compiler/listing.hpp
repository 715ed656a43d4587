#pragma once

#include <string>

#include "interp/res/fast/compiler/code.hpp"

namespace rescheck::res::fast {

/// The code as text, as `res --dump-code` prints it. docs/fast-engine.md says how to read it.
std::string listing_of(Heap& heap, Code& code);

}  // namespace rescheck::res::fast
