#pragma once

#include <string_view>
#include <vector>

#include "interp/core/language.hpp"

/// The one place that names the languages, the default first. Each has `rescheck::NAME::language()` under interp/NAME,
/// and `rescheck::NAME::dialect()` under fuzz/generate/NAME. A fuzz target links only one of them.
#ifdef RESCHECK_ONLY_LANGUAGE
#define RESCHECK_APPLY(X, name) X(name)
#define RESCHECK_LANGUAGES(X) RESCHECK_APPLY(X, RESCHECK_ONLY_LANGUAGE)
#else
#define RESCHECK_LANGUAGES(X) X(res) X(stackstream) X(ulang) X(rufunge)
#endif

namespace rescheck {

/// Every language that we implement. The first is the default.
const std::vector<const Language*>& languages();

/// An added language comes before a built-in one of the same name. Throws `UserError`, naming the languages that there
/// are.
const Language& language_named(std::string_view name);

/// Makes a user's own language known by its name. No other thread may be looking one up.
void add_language(const Language& language);
void forget_added_languages();

}  // namespace rescheck
