#pragma once

#include <array>
#include <filesystem>
#include <string>
#include <string_view>

#include "harness/target/implementation.hpp"

namespace rescheck {

inline constexpr int kManifestFormat = 1;

/// The keys that say how a command is run. With those of habits, they serve a language's reference too.
inline constexpr std::array<std::string_view, 4> kCommandKeys = {"adapter", "directory", "timeout", "max_memory"};

/// Reads the command under `key`, those keys, and the habits. Paths are relative to `home`. Throws `UserError`.
Implementation read_command_keys(const Fields& fields, std::string_view key, const std::filesystem::path& home);

/// Reads the bytes of the manifest at `file`, whose folder its paths are relative to. Throws `UserError`.
Implementation parse_manifest(std::string_view bytes, const std::string& file);

/// A manifest for a plain command and its habits, to be kept in `folder`. The command runs in our working folder.
std::string format_manifest(const Implementation& implementation, const Language& language,
                            const std::filesystem::path& folder);

}  // namespace rescheck
