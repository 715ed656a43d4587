#include "interp/core/limits.hpp"

#include <fmt/format.h>

#include "interp/core/errors.hpp"

namespace rescheck {
namespace {

std::string describe_size(std::uint64_t bytes) {
  return bytes % kMebibyte == 0 ? fmt::format("{} MiB", bytes / kMebibyte) : fmt::format("{} bytes", bytes);
}

}  // namespace

void reach_step_limit(std::uint64_t steps) {
  throw LimitReached(fmt::format("the program needs more than {} steps (raise --max-steps)", steps), Limit::steps);
}

void reach_depth_limit(std::uint64_t depth) {
  throw LimitReached(fmt::format("blocks are under way more than {} deep (raise --max-depth)", depth), Limit::depth);
}

void reach_memory_limit(std::uint64_t bytes) {
  throw LimitReached(fmt::format("the program needs more than {} of memory (raise --max-memory)", describe_size(bytes)),
                     Limit::memory);
}

void reach_output_limit(std::uint64_t bytes) {
  throw LimitReached(fmt::format("the output is longer than {} (raise --max-output)", describe_size(bytes)),
                     Limit::output);
}

}  // namespace rescheck
