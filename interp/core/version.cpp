#include "interp/core/version.hpp"

#include <fmt/format.h>

namespace rescheck {

std::string_view version() { return RESCHECK_VERSION; }

std::string_view suite_version() { return RESCHECK_SUITE_VERSION; }

std::string describe_versions(std::string_view program, std::string_view of_program, std::string_view of_suite) {
  return fmt::format("{} {}, suite {}", program, of_program, of_suite);
}

}  // namespace rescheck
