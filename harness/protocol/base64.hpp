#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace rescheck {

std::string to_base64(std::string_view bytes);

/// Nothing when the text, whitespace aside, is not padded base64.
std::optional<std::string> from_base64(std::string text);

}  // namespace rescheck
