#pragma once

#include <span>

#include "fuzz/oracle/observation.hpp"

namespace rescheck::fuzz {

/// What the reference may use on a program that the fuzzer made.
constexpr Limits fuzzing_limits(std::uint64_t steps) {
  return {.steps = steps, .depth = 1000, .memory_bytes = 8 * kMebibyte, .output_bytes = 1 << 16};
}

/// Runs a program on the reference and on each engine. An engine gets far more steps and memory, so running out of them
/// where the reference did not is a difference. Depth and output are counted exactly, so there they must agree.
Comparison compare_engines(const Engine& reference, std::span<const Engine> engines, const Program& program,
                           const Limits& limits);

/// How many ways there are for `tightened` to tighten.
inline constexpr std::size_t kTightenings = 48;

/// The same limits, but with one so low that even a small program may meet it.
Limits tightened(Limits limits, std::size_t way);

/// `compare_engines` under the usual limits and then under each tightening, as far as the first difference.
Comparison compare_thoroughly(const Engine& reference, std::span<const Engine> engines, const Program& program,
                              const Limits& limits);

}  // namespace rescheck::fuzz
