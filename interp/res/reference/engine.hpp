#pragma once

#include <memory>
#include <string_view>
#include <vector>

#include "interp/core/engine.hpp"

namespace rescheck::res::reference {

/// The executable specification of Res. It is written to be read beside docs/res.md, and is never optimised.
std::unique_ptr<Session> start(const Environment& environment);

/// The name of everything in the default namespace that is not itself a namespace.
std::vector<std::string_view> default_names();

}  // namespace rescheck::res::reference
