#include "harness/suite/fairness.hpp"

#include <gmock/gmock.h>

#include "harness/suite/reference_run.hpp"
#include "interp/languages.hpp"

namespace rescheck {
namespace {

bool is_fair(std::string_view language, const std::string& code) {
  const ReferenceRun run(language_named(language), {code, "", {}}, false);
  EXPECT_EQ(run.outcome.status, Status::finished) << code << ": " << run.outcome.fault.message;
  return plain_work(run.record, run.outcome) <= fair_work(kDefaultTimeout);
}

std::string repeated(const std::string& code, int times) { return times == 0 ? "" : code + repeated(code, times - 1); }

TEST(Fairness, WhatIsQuickOnlyBySharingIsUnfair) {
  EXPECT_TRUE(is_fair("res", "z" + repeated(":2$G", 8)));
  EXPECT_FALSE(is_fair("res", "z" + repeated(":2$G", 40)));
  EXPECT_FALSE(is_fair("res", R"(""e#d35 2B{\:1$G$+\2D1-:3B!z?E}Exx)"));
  EXPECT_TRUE(is_fair("res", R"(1"Qa"S)" + repeated(R"("Q""Qb"&:"Q""Qc"&:)", 3)));
  EXPECT_FALSE(is_fair("res", R"(1"Qa"S)" + repeated(R"("Q""Qb"&:"Q""Qc"&:)", 40)));
  EXPECT_TRUE(is_fair("ulang", "a " + repeated("0 <@ } ", 8)));
  EXPECT_FALSE(is_fair("ulang", "a " + repeated("0 <@ } ", 40)));
}

TEST(Fairness, SoAreLongLoopsAndLongRotations) {
  EXPECT_TRUE(is_fair("res", "#d1000{1-:!z?E}E"));
  EXPECT_FALSE(is_fair("res", "#d10000{1-:!z?E}E"));
  EXPECT_FALSE(is_fair("res", "123#d1000000r"));
  EXPECT_FALSE(is_fair("stackstream", "20000 { 1 - dup } while"));
}

TEST(Fairness, ALongerTimeOutAllowsMore) { EXPECT_EQ(fair_work(Seconds(4)), 2 * fair_work(Seconds(2))); }

}  // namespace
}  // namespace rescheck
