#pragma once

#include <string_view>
#include <vector>

#include "interp/core/language.hpp"

namespace rescheck {

/// Every language that we implement. The first is the default.
const std::vector<const Language*>& languages();

/// Throws `UserError`, naming the languages that there are.
const Language& language_named(std::string_view name);

}  // namespace rescheck
