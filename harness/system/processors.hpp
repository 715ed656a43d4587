#pragma once

#include <cstddef>
#include <filesystem>
#include <optional>

namespace rescheck {

/// How many processors this process can keep busy: those that it may run on, or fewer under a container's quota.
std::size_t available_jobs();

/// The tightest CPU quota of this process's control group and of those above it, in processors, rounded up. It is read
/// from /proc and /sys under `root`.
std::optional<std::size_t> cpu_quota(const std::filesystem::path& root = "/");

}  // namespace rescheck
