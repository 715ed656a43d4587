#include "interp/ulang/number.hpp"

#include <gtest/gtest.h>

#include <bit>
#include <cmath>
#include <random>

namespace rescheck::ulang {
namespace {

double read(const std::string& digits, const char* mark, const std::string& rest) {
  return to_double(*parse_number(digits + mark + rest));
}

TEST(UlangNumber, AFractionRoundsAsTheSameDecimalDoes) {
  std::mt19937_64 random(1);
  for (int round = 0; round < 2000; ++round) {
    const std::string digits = std::to_string(random() >> (round % 64));
    const std::string zeros(random() % 345, '0');
    const std::string exponent = std::to_string(zeros.size());
    EXPECT_EQ(read(digits, "/1", zeros), read(digits, "e-", exponent));
    EXPECT_EQ(read(digits, "", zeros), read(digits, "e", exponent));
  }
}

TEST(UlangNumber, EveryDecimalReadsBackAsWritten) {
  std::mt19937_64 random(2);
  for (int round = 0; round < 2000; ++round) {
    const auto decimal = std::bit_cast<double>(random());
    if (!std::isfinite(decimal)) continue;
    EXPECT_EQ(std::get<double>(*parse_number(format_number(decimal))), decimal);
  }
}

}  // namespace
}  // namespace rescheck::ulang
