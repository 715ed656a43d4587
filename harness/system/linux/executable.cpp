#include "harness/system/executable.hpp"

namespace rescheck {

// The kernel knows the file, whatever name it was started under.
void remember_program_name(const char* /*name*/) {}

std::filesystem::path own_executable() { return std::filesystem::read_symlink("/proc/self/exe"); }

}  // namespace rescheck
