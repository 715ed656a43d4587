#pragma once

#include <filesystem>
#include <string>
#include <string_view>

#include "harness/target/implementation.hpp"

namespace rescheck {

inline constexpr int kManifestFormat = 1;

/// Reads the bytes of the manifest at `file`, whose folder its paths are relative to. Throws `UserError`.
Implementation parse_manifest(std::string_view bytes, const std::string& file);

/// A manifest for a plain command and its habits, to be kept in `folder`. The command runs in our working folder.
std::string format_manifest(const Implementation& implementation, const Language& language,
                            const std::filesystem::path& folder);

}  // namespace rescheck
