#include "harness/system/processors.hpp"

#include <algorithm>
#include <thread>

namespace rescheck {

std::size_t available_jobs() { return std::max(1U, std::thread::hardware_concurrency()); }

std::optional<std::size_t> cpu_quota(const std::filesystem::path& /*root*/) { return std::nullopt; }

}  // namespace rescheck
