#include "harness/run/time_limit.hpp"

#include <gtest/gtest.h>

namespace rescheck {
namespace {

constexpr Seconds kWholeTimeout(10);
constexpr Seconds kLightProgram(0.0001);

class AfterTwoHangs : public testing::Test {
 protected:
  AfterTwoHangs() {
    limit.shorten_after(2);
    limit.record_hang();
    limit.record_hang();
  }

  TimeLimit limit{kWholeTimeout};
};

TEST_F(AfterTwoHangs, AQuickTargetGetsLittleTimeExceptForHeavyPrograms) {
  limit.record_ending(Seconds(0.01), kLightProgram);
  EXPECT_LT(limit.for_program(kLightProgram), Seconds(0.5));
  EXPECT_EQ(limit.for_program(Seconds(0.1)), kWholeTimeout);
}

TEST_F(AfterTwoHangs, ASlowTargetKeepsAMargin) {
  limit.record_ending(Seconds(1), kLightProgram);
  limit.record_ending(Seconds(0.01), kLightProgram);
  EXPECT_GT(limit.for_program(kLightProgram), Seconds(4));
}

TEST_F(AfterTwoHangs, ATargetThatHasEndedNothingGetsTheWholeTime) {
  EXPECT_EQ(limit.for_program(kLightProgram), kWholeTimeout);
}

TEST_F(AfterTwoHangs, TheCountCanStartAgain) {
  limit.record_ending(Seconds(0.01), kLightProgram);
  limit.shorten_after(1);
  EXPECT_EQ(limit.for_program(kLightProgram), kWholeTimeout);
  limit.record_hang();
  EXPECT_LT(limit.for_program(kLightProgram), kWholeTimeout);
}

}  // namespace
}  // namespace rescheck
