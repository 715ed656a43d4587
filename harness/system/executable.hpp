#pragma once

#include <filesystem>

namespace rescheck {

// Defined in linux/ and in posix/.

/// `main` passes `argv[0]` here first, since POSIX has no other way to find the running program.
void remember_program_name(const char* name);

/// The running program's own file, with links followed. Throws when it cannot be found.
std::filesystem::path own_executable();

}  // namespace rescheck
