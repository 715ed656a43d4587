#pragma once

#include <cstddef>
#include <cstdint>

#include "interp/core/limits.hpp"

namespace rescheck::res::fast {

/// Changes when code is compiled and thrown away, and never what a program does.
struct Tuning {
  /// How many times the stepper passes a place before that is compiled.
  std::uint32_t hot_after = 16;
  std::size_t code_bytes = 16 * kMebibyte;
};

/// Compiles at the first chance and soon starts over, so that even a tiny program meets every mechanism.
inline constexpr Tuning kEager = {.hot_after = 0, .code_bytes = 128 * 1024};

}  // namespace rescheck::res::fast
