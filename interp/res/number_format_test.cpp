#include "interp/res/number_format.hpp"

#include <gtest/gtest.h>

#include <bit>
#include <cmath>
#include <random>

namespace rescheck::res {
namespace {

TEST(NumberFormat, SwitchesToAnExponentWhereEcmaScriptDoes) {
  EXPECT_EQ(format_number(1e20), "100000000000000000000");
  EXPECT_EQ(format_number(1e21), "1e+21");
  EXPECT_EQ(format_number(-1.5e21), "-1.5e+21");
  EXPECT_EQ(format_number(1e-6), "0.000001");
  EXPECT_EQ(format_number(1.25e-7), "1.25e-7");
  EXPECT_EQ(format_number(-0.0), "0");
}

TEST(NumberFormat, EveryFiniteNumberReadsBack) {
  std::mt19937_64 random(1);
  for (int round = 0; round < 20'000; ++round) {
    const auto anywhere = std::bit_cast<double>(random());
    const double number = round % 2 == 0 ? anywhere : std::ldexp(static_cast<double>(random()), round % 120 - 100);
    if (!std::isfinite(number)) continue;
    ASSERT_EQ(std::strtod(format_number(number).c_str(), nullptr), number) << format_number(number);
  }
}

}  // namespace
}  // namespace rescheck::res
