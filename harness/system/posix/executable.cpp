#include "harness/system/executable.hpp"

#include <unistd.h>

#include "harness/system/posix/search_path.hpp"
#include "interp/core/errors.hpp"

namespace rescheck {
namespace {

std::filesystem::path remembered_executable;

}  // namespace

void remember_program_name(const char* name) {
  for (const std::string& place : places_to_look_for(name != nullptr ? name : "")) {
    std::error_code ignored;
    if (!std::filesystem::is_regular_file(place, ignored) || access(place.c_str(), X_OK) != 0) continue;
    remembered_executable = std::filesystem::canonical(place, ignored);
    return;
  }
}

std::filesystem::path own_executable() {
  if (remembered_executable.empty())
    throw UserError("cannot find this program's own file from the name it was started under; start it by its path");
  return remembered_executable;
}

}  // namespace rescheck
