#include "fuzz/reduce/reproduction.hpp"

#include <gtest/gtest.h>

#include <random>

namespace rescheck::fuzz {
namespace {

constexpr int kNoisyTrials = 1000;

class NoisyTarget : public testing::Test {
 protected:
  /// A program that gives a wrong result at one rate, on a target that crashes at another.
  Examine program(double wrong, double crashing = 0) {
    return [=, this] {
      ++runs;
      if (std::bernoulli_distribution(crashing)(random)) return difference("crash", "");
      return std::bernoulli_distribution(wrong)(random) ? difference("result", "") : Comparison();
    };
  }

  static bool is_accepted(const Examine& examine, double rate) {
    return recurring_difference(examine, rate, [](const Comparison& /*any*/) { return true; }).has_value();
  }

  static int times(const std::function<bool()>& holds) {
    int count = 0;
    for (int trial = 0; trial < kNoisyTrials; ++trial) count += holds() ? 1 : 0;
    return count;
  }

  std::mt19937 random{1};
  int runs = 0;
};

TEST_F(NoisyTarget, ASteadyOneCostsOneRunToRejectAndThreeToAccept) {
  EXPECT_FALSE(is_accepted(program(0), 1));
  EXPECT_EQ(runs, 1);
  EXPECT_TRUE(is_accepted(program(1), 1));
  EXPECT_EQ(runs, 4);
}

TEST_F(NoisyTarget, ADifferenceThatComesHalfOfTheTimeIsConfirmedAsWhatItIs) {
  EXPECT_GE(times([&] {
              const Reproduction seen = reproduce(program(0.5, 0.05));
              return seen.is_confirmed() && seen.difference.kind == "result";
            }),
            995);
  EXPECT_GE(times([&] { return is_accepted(program(0.5), 0.5); }), 850);
}

TEST_F(NoisyTarget, NoiseIsNotTakenForADifference) {
  EXPECT_LE(times([&] { return reproduce(program(0, 0.05)).is_confirmed(); }), 15);
  EXPECT_LE(times([&] { return is_accepted(program(0, 0.05), 1); }), 3);
  EXPECT_LE(times([&] { return is_accepted(program(0, 0.05), 0.5); }), 3);
}

}  // namespace
}  // namespace rescheck::fuzz
