#include "harness/suite/retired_ids.hpp"

#include <sstream>

#include "harness/suite/suite.hpp"
#include "interp/core/source.hpp"

namespace rescheck {

std::vector<std::string> load_retired_ids(const Language& language) {
  const std::string file = (shipped_suite_folder(language) / "retired.txt").string();
  std::error_code ignored;
  if (!std::filesystem::exists(file, ignored)) return {};
  std::vector<std::string> ids;
  std::istringstream text(decode_text(read_file(file), file));
  for (std::string line; std::getline(text, line);) {
    line.erase(line.find_last_not_of(" \t\r") + 1);
    if (!line.empty() && !line.starts_with('#')) ids.push_back(line);
  }
  return ids;
}

}  // namespace rescheck
