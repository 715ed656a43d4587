#include "interp/res/fast/data/arithmetic.hpp"

#include <gtest/gtest.h>

#include <array>
#include <bit>
#include <random>

namespace rescheck::res::fast {
namespace {

TEST(FastArithmetic, ARemainderIsExactlyWhatTheRuleSays) {
  constexpr std::array kDivisors = {1.0, -1.0, 10.0, 1e300, 1e-290};
  std::mt19937_64 random(1);
  for (int round = 0; round < 200'000; ++round) {
    const double b = static_cast<double>(random() >> (30 + random() % 34)) / kDivisors.at(round % kDivisors.size());
    // Multiples of b and their neighbours are where rounding could go wrong.
    const double near = b * static_cast<double>(random() >> (10 + random() % 54));
    for (const double a : {near - 1, near, near + 1, near + 0.5, -near, 0.5 - near, std::nextafter(near, 0.0)}) {
      const double wanted = a - b * std::floor(a / b);
      if (std::isnan(wanted)) continue;
      ASSERT_EQ(std::bit_cast<std::uint64_t>(floored_modulo(a, b)), std::bit_cast<std::uint64_t>(wanted))
          << a << " % " << b;
    }
  }
}

}  // namespace
}  // namespace rescheck::res::fast
