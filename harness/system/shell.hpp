#pragma once

#include <string>
#include <vector>

namespace rescheck {

/// A line that a shell splits back into exactly these words, and that is safe to print.
std::string shell_join(const std::vector<std::string>& words);

}  // namespace rescheck
