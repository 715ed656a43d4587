#pragma once

#include <span>

#include "fuzz/oracle/observation.hpp"
#include "harness/run/specimen.hpp"

namespace rescheck::fuzz {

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
