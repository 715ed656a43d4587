#include "harness/run/stack_probe.hpp"

#include <gmock/gmock.h>

#include "interp/core/source.hpp"

namespace rescheck {
namespace {

/// The code to run, or the obstacle.
std::string probed(const std::string& code, Level level, const std::vector<std::string>& cited = {}) {
  static const RuleBook rules(read_file(RESCHECK_SOURCE_DIR "/spec/res/rules.yaml"), "rules.yaml");
  Case each;
  each.language = &rules.language();
  each.rules = cited;
  each.program.code = code;
  const ReferenceRun plain(*each.language, each.program, true);
  const ProbeChoice choice = choose_probe(each, plain, rules, level, each.language->stack_probes);
  return choice.chosen ? choice.chosen->program.code : choice.obstacle;
}

TEST(StackProbe, TheUsualOneNeedsOnlyMustRules) { EXPECT_EQ(probed("12+", Level::must), "z(12+)p"); }

TEST(StackProbe, WhatTheProgramItselfNeedsIsNotHeldAgainstIt) { EXPECT_EQ(probed("1231r", Level::must), "z(1231r)p"); }

TEST(StackProbe, AProgramThatCaresWhereItEndsBecomesABlock) {
  EXPECT_EQ(probed("{1}&D", Level::may), "z({{1}&D}E)p");
  EXPECT_EQ(probed("!", Level::may), "z({!}E)p");
  EXPECT_EQ(probed("#d7", Level::may, {"literal.number-block-end"}), "z({#d7}E)p");
}

TEST(StackProbe, ARedefinedOperatorIsAvoided) { EXPECT_EQ(probed("1')S", Level::should), R"(""[1')S]pP)"); }

TEST(StackProbe, EachObstacleIsNamed) {
  EXPECT_THAT(probed("[", Level::must), testing::HasSubstr("needs print.bookend"));
  EXPECT_THAT(probed("1'pS", Level::may), testing::HasSubstr("would change the program"));
  EXPECT_THAT(probed("+", Level::may), testing::HasSubstr("does not finish"));
}

}  // namespace
}  // namespace rescheck
