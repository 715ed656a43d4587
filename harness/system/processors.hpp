#pragma once

#include <cstddef>
#include <filesystem>
#include <optional>

namespace rescheck {

// Defined in linux/ and in posix/. POSIX knows of no quota, and no limit on which processors we may run on.

/// How many processors this process can keep busy: those that it may run on, or fewer under a container's quota.
std::size_t available_jobs();

/// The tightest CPU quota of this process's control group and of those above it, in processors, rounded up. It is read
/// from the kernel's files under `root`.
std::optional<std::size_t> cpu_quota(const std::filesystem::path& root = "/");

}  // namespace rescheck
