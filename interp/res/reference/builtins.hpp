#pragma once

#include <vector>

#include "interp/res/reference/entry.hpp"

namespace rescheck::res::reference {

using Builtins = std::vector<Builtin>;

// One table for each chapter of docs/res.md, at the end of the file of the same name in chapters/.
Builtins value_builtins();
Builtins number_builtins();
Builtins character_builtins();
Builtins printing_builtins();
Builtins stack_builtins();
Builtins list_builtins();
Builtins reading_builtins();
Builtins literal_builtins();
Builtins block_builtins();
Builtins namespace_builtins();
Builtins readmode_builtins();
Builtins input_builtins();

const Builtins& all_builtins();

Namespace default_namespace();

}  // namespace rescheck::res::reference
