#pragma once

#include <cmath>
#include <cstdint>

namespace rescheck::res::fast {

/// Whether a number is whole and lies between 0 and `most`. A NaN, and so anything that is no number, is not.
inline bool is_index(double number, std::uint32_t most) {
  return number >= 0 && number <= most && static_cast<std::uint32_t>(number) == number;
}

/// What `%` gives.
inline double floored_modulo(double a, double b) {
  // Adding this pushes a number's fraction out of the mantissa.
  constexpr double kRounder = 0x1.8p52;
  const auto is_whole = [](double number) { return number + kRounder - kRounder == number; };
  // For whole numbers the result need not wait for a division or a conversion of `a`, which tends to come last. Moved
  // to the middle of its interval, `a` is too far from the ends for the rounding error of `1 / b` to matter.
  if (a > 0 && a < 0x1p49 && b >= 1 && b < 0x1p32 && is_whole(a) && is_whole(b)) [[likely]] {
    return a - b * ((a + (0.5 - 0.5 * b)) * (1 / b) + kRounder - kRounder);
  }
  const double quotient = a / b;
  // Plain x86-64 has no instruction for floor, but for the usual quotients a cast does the same.
  if (quotient > 0 && quotient < 0x1p62) return a - b * static_cast<double>(static_cast<std::int64_t>(quotient));
  return a - b * std::floor(quotient);
}

inline bool is_code_point(double number) { return is_index(number, 0x10FFFF) && (number < 0xD800 || number > 0xDFFF); }

/// Where `$/` cuts a list of this size.
inline std::uint32_t cut_position(double position, std::uint32_t size) {
  if (position >= size) return size;
  if (position >= 0) return static_cast<std::uint32_t>(position);
  if (position <= -1) return -position >= size ? 0 : size - static_cast<std::uint32_t>(-position);
  return 0;
}

}  // namespace rescheck::res::fast
