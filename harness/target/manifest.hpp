#pragma once

#include <array>
#include <string>
#include <string_view>

#include "harness/target/implementation.hpp"

namespace rescheck {

inline constexpr int kManifestFormat = 1;
inline constexpr std::array<std::string_view, 14> kManifestKeys = {"format",
                                                                   "name",
                                                                   "language",
                                                                   "command",
                                                                   "adapter",
                                                                   "directory",
                                                                   "level",
                                                                   "without",
                                                                   "known_failures",
                                                                   "timeout",
                                                                   "max_memory",
                                                                   "program_on_stdin",
                                                                   "newline_after_print",
                                                                   "newline_at_exit"};

/// Reads the bytes of the manifest at `file`, whose folder its paths are relative to. Throws `UserError`.
Implementation parse_manifest(std::string_view bytes, const std::string& file);

}  // namespace rescheck
