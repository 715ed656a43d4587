#pragma once

#include <vector>

#include "interp/core/examples.hpp"

namespace rescheck::res {

/// Other ways to write the operators and literals that most programs use in passing.
std::vector<Synonym> synonyms();

}  // namespace rescheck::res
