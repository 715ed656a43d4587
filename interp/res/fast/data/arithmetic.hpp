#pragma once

#include <cmath>
#include <cstdint>

namespace rescheck::res::fast {

inline double floored_modulo(double a, double b) {
  const double quotient = a / b;
  // Plain x86-64 has no instruction for floor, but for the usual quotients a cast does the same.
  if (quotient > 0 && quotient < 0x1p62) [[likely]] {
    return a - b * static_cast<double>(static_cast<std::int64_t>(quotient));
  }
  return a - b * std::floor(quotient);
}

/// The same for a whole `b` from 1 to 2^32, without waiting for a division or a conversion.
inline double modulo_by_whole(double a, double b) {
  // Adding this pushes a number's fraction out of the mantissa.
  constexpr double kRounder = 0x1.8p52;
  if (a > 0 && a < 0x1p49 && a + kRounder - kRounder == a) [[likely]] {
    // Moved to the middle of its interval, `a` is too far from the ends for a rounding error to matter.
    return a - b * ((a + (0.5 - 0.5 * b)) * (1 / b) + kRounder - kRounder);
  }
  return floored_modulo(a, b);
}

/// Whether a number is whole and lies between 0 and `most`.
inline bool is_index(double number, std::uint32_t most) {
  return number >= 0 && number <= most && static_cast<std::uint32_t>(number) == number;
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
