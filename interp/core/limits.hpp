#pragma once

#include <cstdint>
#include <limits>

namespace rescheck {

inline constexpr std::uint64_t kUnlimited = std::numeric_limits<std::uint64_t>::max();
inline constexpr std::uint64_t kMebibyte = std::uint64_t{1} << 20;

/// Which of the `Limits` a run met.
enum class Limit { none, steps, depth, memory, output };

/// What one run may use. The defaults are those of the command line.
struct Limits {
  std::uint64_t steps = kUnlimited;
  std::uint64_t depth = 2'000'000;
  std::uint64_t memory_bytes = 1024 * kMebibyte;
  std::uint64_t output_bytes = 64 * kMebibyte;
};

/// Each throws `LimitReached` with a message that names the flag.
[[noreturn]] void reach_step_limit(std::uint64_t steps);
[[noreturn]] void reach_depth_limit(std::uint64_t depth);
[[noreturn]] void reach_memory_limit(std::uint64_t bytes);
[[noreturn]] void reach_output_limit(std::uint64_t bytes);

}  // namespace rescheck
