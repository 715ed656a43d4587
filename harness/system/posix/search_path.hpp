#pragma once

#include <string>
#include <vector>

namespace rescheck {

/// The files that a shell would try for a program's name, in order: the name itself if it holds a slash, and otherwise
/// the name in each folder of $PATH.
std::vector<std::string> places_to_look_for(const std::string& program);

}  // namespace rescheck
