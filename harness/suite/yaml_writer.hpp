#pragma once

// yaml-cpp's own emitter writes several kinds of text that it does not read back the same.

#include <string>
#include <string_view>
#include <vector>

namespace rescheck {

/// Any bytes, quoted.
std::string yaml_scalar(std::string_view bytes);

/// Quoted only if need be.
std::string yaml_word(std::string_view text);

/// On one line.
std::string yaml_list(std::vector<std::string> words);

}  // namespace rescheck
