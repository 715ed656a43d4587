#include "interp/res/fast/data/arithmetic.hpp"

#include <gtest/gtest.h>

#include <bit>
#include <random>

namespace rescheck::res::fast {
namespace {

TEST(FastArithmetic, ARemainderIsExactlyWhatTheRuleSays) {
  std::mt19937_64 random(1);
  for (int round = 0; round < 200'000; ++round) {
    const auto b = static_cast<double>(random() >> (30 + random() % 34));
    // Multiples of b and their neighbours are where rounding could go wrong.
    const double near = b * std::floor(static_cast<double>(random() >> (10 + random() % 54)) / std::max(b, 1.0));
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
