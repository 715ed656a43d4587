#pragma once

#include <cstddef>
#include <cstdint>

#include "interp/core/limits.hpp"

namespace rescheck::res::fast {

/// Changes how a program is run, and never what it does.
struct Tuning {
  /// How many times the stepper passes a place before that is compiled.
  std::uint32_t hot_after = 16;
  /// Code that the program has computed is often dropped after a few dozen runs, so it waits this many times as long.
  std::uint32_t patience_with_computed_code = 4;
  std::size_t code_bytes = 16 * kMebibyte;
  /// A list of up to this many items is copied to join it or to replace an item, since sharing would cost more.
  std::uint32_t max_short = 12;
  /// To join lists, up to this many items are copied. Beyond that, a rope is cheaper.
  std::uint32_t max_copied = 256;
  /// How many items could be copied in the time that one operation on a rope takes.
  std::uint32_t rope_cost = 128;
};

/// Compiles at the first chance, soon starts over, and makes ropes of short lists, so that even a tiny program meets
/// every mechanism.
inline constexpr Tuning kEager = {
    .hot_after = 0, .code_bytes = 128 * 1024, .max_short = 3, .max_copied = 2, .rope_cost = 1};

}  // namespace rescheck::res::fast
