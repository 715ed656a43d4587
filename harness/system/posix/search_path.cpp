#include "harness/system/posix/search_path.hpp"

#include <unistd.h>

#include <cstdlib>
#include <filesystem>
#include <sstream>

namespace rescheck {
namespace {

std::string search_path() {
  if (const char* chosen = std::getenv("PATH")) return chosen;
  std::vector<char> standard(confstr(_CS_PATH, nullptr, 0) + 1);
  confstr(_CS_PATH, standard.data(), standard.size());
  return standard.data();
}

}  // namespace

std::vector<std::string> places_to_look_for(const std::string& program) {
  if (program.empty() || program.find('/') != std::string::npos) return {program};
  std::vector<std::string> places;
  // An empty entry, even the last, stands for the working folder.
  std::istringstream folders(search_path() + ':');
  for (std::string folder; std::getline(folders, folder, ':');)
    places.push_back(std::filesystem::path(folder) / program);
  return places;
}

}  // namespace rescheck
