#pragma once

#include <bit>
#include <cmath>
#include <cstdint>

namespace rescheck::res::fast {

/// Whether a number lies from +0 up to, but not at, a positive bound. Doubles are ordered as their bits are, and the
/// bits of a negative number, -0 or a NaN are greater than any bound's, so one comparison does it.
inline bool is_below(double number, double bound) {
  return std::bit_cast<std::uint64_t>(number) < std::bit_cast<std::uint64_t>(bound);
}

/// Whether a number is whole and lies between 0 and `most`. A NaN, and so anything that is no number, is not.
inline bool is_index(double number, std::uint32_t most) {
  return number >= 0 && number <= most && static_cast<std::uint32_t>(number) == number;
}

/// As `std::floor`, for which a build for any x86-64 may not use the instruction that nearly all of them have.
inline double round_down(double number) {
#if defined(__x86_64__) && !defined(__SSE4_1__)
  if (__builtin_cpu_supports("sse4.1")) [[likely]] {
    asm volatile("roundsd $9, %0, %0" : "+x"(number));
    return number;
  }
#endif
  return std::floor(number);
}

/// What `%` gives: a - b * floor(a / b).
inline double floored_modulo(double a, double b) {
  // So that a multiple of `b` is not rounded down for the error in its reciprocal.
  constexpr double kJustOverOne = 1 + 0x1p-52;
  // Division is slow, and `a` tends to come last. So the floor is guessed with no division of `a`, and the processor
  // goes on with the guess while the true quotient checks it.
  double whole = round_down(a * (kJustOverOne / b));
  if (const double quotient = a / b; !is_below(quotient - whole, 1)) [[unlikely]] {
    whole = round_down(quotient);
  }
  return a - b * whole;
}

/// Whether `k` accepts a number.
inline bool is_code_point(double number) {
  if (is_below(number, 0xD800)) [[likely]] {
    return static_cast<std::uint32_t>(number) == number;
  }
  // `is_below` is false for -0, which is accepted here. The gap from 0xD800 to 0xDFFF is the surrogates.
  return number == 0 || (number > 0xDFFF && is_index(number, 0x10FFFF));
}

/// Where `$/` cuts a list of this size. The fraction goes first, so -0.5 is 0 and not a count from the end. A NaN is 0
/// too.
inline std::uint32_t cut_position(double position, std::uint32_t size) {
  if (position >= size) return size;
  if (position >= 0) return static_cast<std::uint32_t>(position);
  if (position <= -1) return -position >= size ? 0 : size - static_cast<std::uint32_t>(-position);
  return 0;
}

}  // namespace rescheck::res::fast
