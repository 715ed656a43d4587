#pragma once

#include <string_view>
#include <vector>

#include "interp/core/language.hpp"

/// The one place that names the languages, the default first. Each has `rescheck::NAME::language()` under interp/NAME,
/// and `rescheck::NAME::dialect()` under fuzz/generate/NAME.
#define RESCHECK_LANGUAGES(X) X(res) X(stackstream) X(ulang) X(rufunge)

namespace rescheck {

/// Every language that we implement. The first is the default.
const std::vector<const Language*>& languages();

/// Throws `UserError`, naming the languages that there are.
const Language& language_named(std::string_view name);

}  // namespace rescheck
