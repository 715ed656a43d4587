#include "harness/run/judge.hpp"

#include <gtest/gtest.h>

namespace rescheck {
namespace {

Outcome ended(Status status, const std::string& output, const std::string& kind = "") {
  Outcome outcome;
  outcome.status = status;
  outcome.output = output;
  outcome.fault.kind = kind;
  return outcome;
}

TEST(Judge, OnlyACleanErrorSatisfiesAnExpectedError) {
  const Expectation expected = {"a", std::nullopt, "bad-path"};
  EXPECT_EQ(judge(expected, ended(Status::error, "a"), true).verdict, Verdict::pass);
  EXPECT_EQ(judge(expected, ended(Status::error, ""), true).verdict, Verdict::fail);
  EXPECT_EQ(judge(expected, ended(Status::finished, "a"), true).verdict, Verdict::fail);
  EXPECT_EQ(judge(expected, ended(Status::crash, "a"), true).verdict, Verdict::crash);
  EXPECT_EQ(judge(expected, ended(Status::limit, "a"), true).verdict, Verdict::limit);
  EXPECT_EQ(judge(expected, ended(Status::timeout, "a"), true).verdict, Verdict::timeout);
}

TEST(Judge, TheKindOfAnErrorCountsOnlyOnRequest) {
  const Expectation expected = {"", std::nullopt, "bad-path"};
  EXPECT_EQ(judge(expected, ended(Status::error, "", "other"), true).verdict, Verdict::fail);
  EXPECT_EQ(judge(expected, ended(Status::error, "", "other"), false).verdict, Verdict::pass);
}

TEST(Judge, AMissingStackIsAWrongStack) {
  EXPECT_EQ(judge({"", "[]", std::nullopt}, ended(Status::finished, ""), true).verdict, Verdict::fail);
}

}  // namespace
}  // namespace rescheck
