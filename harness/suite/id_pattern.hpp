#pragma once

#include <string>
#include <string_view>

namespace rescheck {

/// Whether a pattern is the id itself, or a glob that matches all of it. `*` also matches `/`.
bool id_matches(const std::string& pattern, const std::string& id);

bool is_glob(std::string_view pattern);

/// A pattern that matches this id only, and in which no `#` can start a comment.
std::string pattern_for(std::string_view id);

}  // namespace rescheck
