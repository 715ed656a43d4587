#include "harness/suite/id_pattern.hpp"

#include <fnmatch.h>

namespace rescheck {
namespace {

constexpr std::string_view kGlobChars = "*?[\\";

}  // namespace

bool id_matches(const std::string& pattern, const std::string& id) {
  return pattern == id || fnmatch(pattern.c_str(), id.c_str(), 0) == 0;
}

bool is_glob(std::string_view pattern) { return pattern.find_first_of(kGlobChars) != std::string_view::npos; }

std::string pattern_for(std::string_view id) {
  std::string pattern;
  for (const char letter : id) {
    if (letter == '#' || kGlobChars.find(letter) != std::string_view::npos) pattern += '\\';
    pattern += letter;
  }
  return pattern;
}

}  // namespace rescheck
