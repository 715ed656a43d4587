#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace rescheck::res {

/// Pieces of code that each push the items of a final stack, by different operators. The plainest comes first.
/// They give one half in place of any fraction.
std::vector<std::string> ways_to_push(std::string_view stack);

}  // namespace rescheck::res
