#pragma once

#include <optional>
#include <string>

namespace rescheck {

/// For a character that word processors and web pages put in place of a plain one: what it is, and what to type.
std::optional<std::string> describe_lookalike(char32_t code);

}  // namespace rescheck
