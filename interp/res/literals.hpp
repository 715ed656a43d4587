#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace rescheck::res {

/// Pieces of code that each push the items of a final stack, by different operators. The plainest comes first.
/// They give one half in place of any fraction.
std::vector<std::string> ways_to_push(std::string_view stack);

/// The code, with additions that print the items of its final stack from the top down: whole, and with lists taken
/// apart.
std::vector<std::string> ways_to_print(std::string_view code, std::string_view stack);

}  // namespace rescheck::res
