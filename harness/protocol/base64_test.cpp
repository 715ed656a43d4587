#include "harness/protocol/base64.hpp"

#include <gtest/gtest.h>

#include <random>

namespace rescheck {
namespace {

TEST(Base64, PadsEveryLength) {
  EXPECT_EQ(to_base64(""), "");
  EXPECT_EQ(to_base64("\xff"), "/w==");
  EXPECT_EQ(to_base64("12"), "MTI=");
  EXPECT_EQ(to_base64("12+p"), "MTIrcA==");
}

TEST(Base64, AnyBytesComeBack) {
  std::mt19937 random(1);
  std::string bytes;
  for (int round = 0; round < 300; ++round) {
    EXPECT_EQ(from_base64(to_base64(bytes) + "\n"), bytes);
    bytes += static_cast<char>(random());
  }
}

TEST(Base64, RefusesAnythingElse) {
  for (const char* text : {"MTI", "MTJ=", "MT?=", "M===", "MQ==MQ==", "\xffw=="})
    EXPECT_EQ(from_base64(text), std::nullopt);
}

}  // namespace
}  // namespace rescheck
