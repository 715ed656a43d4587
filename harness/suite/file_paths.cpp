#include "harness/suite/file_paths.hpp"

#include <fmt/format.h>

#include <set>

#include "harness/system/files.hpp"
#include "interp/core/visible.hpp"

namespace rescheck {

std::optional<PathProblem> find_path_problem(const std::vector<Program::File>& files, const std::string& program_file) {
  std::set<std::string> paths = {program_file};
  for (const auto& [path, content] : files) {
    if (!stays_inside(path)) {
      return PathProblem{
          path,
          fmt::format(
              "the file {} could lie outside the case's folder; use a relative path with no `..`, `.` or empty part",
              visible_quoted(path))};
    }
    if (path == program_file) return PathProblem{path, fmt::format("{} is the program's own file; rename it", path)};
    if (!paths.insert(path).second)
      return PathProblem{path, fmt::format("two files are called {}; rename one", visible_quoted(path))};
  }
  for (const std::string& path : paths) {
    const auto inner = paths.lower_bound(path + '/');
    if (inner != paths.end() && inner->starts_with(path + '/'))
      return PathProblem{*inner, fmt::format("{} is both a file and a folder; rename one", visible_quoted(path))};
  }
  return std::nullopt;
}

}  // namespace rescheck
