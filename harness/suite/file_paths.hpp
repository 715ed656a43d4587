#pragma once

#include <optional>
#include <string>
#include <vector>

#include "interp/core/outcome.hpp"

namespace rescheck {

struct PathProblem {
  std::string path;
  std::string message;
};

/// The first reason why these files could not all be written beside the program's own.
std::optional<PathProblem> find_path_problem(const std::vector<Program::File>& files, const std::string& program_file);

}  // namespace rescheck
