// What every Res engine owes beyond the language itself, which spec/res covers: limits, positions and sessions.

#include <gmock/gmock.h>

#include "interp/core/diagnostic.hpp"
#include "interp/res/language.hpp"

namespace rescheck::res {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;

class ResEngine : public testing::TestWithParam<Engine> {
 protected:
  static Outcome run(const std::string& code, const Limits& limits = {}) {
    return GetParam().run({code, "", {}}, {.limits = limits});
  }

  static std::string complaint(const std::string& code) { return Diagnostics({"f", code}).describe(run(code).fault); }

  static void expect_limit(const std::string& code, const Limits& limits, const std::string& flag) {
    const Outcome outcome = run(code, limits);
    EXPECT_EQ(outcome.status, Status::limit) << code;
    EXPECT_THAT(outcome.fault.message, HasSubstr(flag)) << code;
  }
};

TEST_P(ResEngine, AnErrorPointsIntoTheSourceFromInsideAnOperator) {
  EXPECT_EQ(complaint("{'λ\n\tz 1$+}\"Q\"&O\n{{Q }\"in\"F }\"out\"F"),
            "f:2:5: type-error at `$+`: needs a list, but found a number\n"
            "  \\tz 1$+}\"Q\"&O\n"
            "       ^\n"
            "  in the block labelled \"in\"\n"
            "  in the block labelled \"out\"\n");
}

TEST_P(ResEngine, JoinedCodeKeepsThePlaceOfEachPart) { EXPECT_THAT(complaint("{x} {1x} \\$+E"), HasSubstr("f:1:2: ")); }

TEST_P(ResEngine, AComputedCharacterIsShownInItsBlock) {
  EXPECT_EQ(complaint("['1 #d43k]E"),
            "f: stack-underflow at `+`: needs 2 operands, but the stack holds 1\n"
            "  1+\n"
            "   ^\n"
            "  at character 2 of a block built at run time\n");
}

TEST_P(ResEngine, AnUnterminatedReadmodeIsBlamedOnItsName) {
  EXPECT_THAT(complaint("1 \"abc"), HasSubstr("f:1:3: unterminated-readmode at `\"`"));
  EXPECT_THAT(complaint("zzz'Q&R Qabc"), HasSubstr("f:1:9: unterminated-readmode at `Q`"));
}

TEST_P(ResEngine, OnlyTheInnermostLabelsAreListed) {
  const Fault fault = run("#d100{1-:{Q }{xx}?\"a\"F }\"Q\"&OQ").fault;
  EXPECT_EQ(fault.labels.size(), Fault::kMaxLabels);
  EXPECT_EQ(fault.label_count, 100);
}

TEST_P(ResEngine, EveryKindOfLoopSpendsSteps) {
  for (const char* code :
       {"!E", "{Q}'Q&OQ", "!&D", "{!'aF}E", "z{&c}{}'Q&R{Q1!E}E", "{&c}zz'Q&RQ", "z#d60{\\:2$G\\1-:!z?E}Ex:="}) {
    expect_limit(code, {.steps = 100'000}, "--max-steps");
  }
}

TEST_P(ResEngine, TheDepthLimitIsExact) {
  const std::string three_deep = "{{1}E }E ";
  EXPECT_EQ(run(three_deep, {.depth = 3}).stack, "[1]");
  expect_limit(three_deep, {.depth = 2}, "--max-depth");
  expect_limit("!E ", {.depth = 100'000}, "--max-depth");
  expect_limit("{z&D!E}E", {.depth = 1000}, "--max-depth");
}

TEST_P(ResEngine, EveryKindOfGrowthMeetsTheMemoryLimit) {
  for (const char* code : {"\"a\"{:$+!E}E", "1\"QA\"S{'Q\"QQ\"&:!E}E", "{1!E}E", "{z(!E}E", "z{1$G!E}E", "!E "}) {
    expect_limit(code, {.depth = kUnlimited, .memory_bytes = 4 * kMebibyte}, "--max-memory");
  }
}

TEST_P(ResEngine, OutputStopsExactlyAtItsLimit) {
  EXPECT_EQ(run("\"abc\"P", {.output_bytes = 6}).status, Status::finished);
  EXPECT_EQ(run("{\"abc\"P!E}E", {.output_bytes = 7}).output, "abcabca");
  expect_limit("z#d60{\\:2$G\\1-:!z?E}Ex", {.output_bytes = 1000}, "--max-output");
}

TEST_P(ResEngine, AListNestedAMillionDeepIsBuiltComparedPrintedAndFreed) {
  const Outcome outcome = run("z#d1000000{\\1$G\\1-:!z?E}Ex ::=p p");
  EXPECT_TRUE(outcome.output == "1" + std::string(1'000'001, '[') + std::string(1'000'001, ']'));
  EXPECT_EQ(outcome.stack, "[]");
}

TEST_P(ResEngine, ANamespaceNestedAQuarterOfAMillionDeepIsCopiedChangedAndFreed) {
  EXPECT_EQ(run("\"Q\"#d18{\\:$+\\1-:!z?E}Ex :1\\S 'Q'W&: :2\\S E").stack, "[2]");
}

TEST_P(ResEngine, AProgramThatFinishesHasMemoryToShowItsStack) {
  // The fast engine holds these as ropes, in far less room than their items would take.
  const Outcome outcome =
      run("[#d300{0\\1-:!z?E}Ex]#d8{\\:$+\\1-:!z?E}Ex :1$/ 2D:2$/ 2D:3$/", {.memory_bytes = kMebibyte});
  EXPECT_EQ(outcome.status, GetParam().name == "reference" ? Status::limit : Status::finished);
}

TEST_P(ResEngine, ATailLoopRunsInConstantMemoryAndDepth) {
  EXPECT_EQ(run("#d200000{1-:!z?E}E", {.depth = 1, .memory_bytes = kMebibyte}).stack, "[0]");
}

TEST_P(ResEngine, ANumberThatALoopCarriesSurvivesThePausesToCountSteps) {
  constexpr int kRounds = 100'000;
  int expected = 1;
  for (int round = 0; round < kRounds; ++round) expected = (expected * 3 + 7) % 100'003;
  const std::string rounds = "#d" + std::to_string(kRounds);
  for (const std::string& code : {R"(1"X"S )" + rounds + R"({X3*7+#d100003%"X"S 1-:!z?E}Ex Xp)",
                                  rounds + R"("N"S 1{3*7+#d100003% N1-:"N"S!z?E}Ep)"}) {
    EXPECT_EQ(run(code).output, std::to_string(expected)) << code;
  }
}

TEST_P(ResEngine, ANumberThatALoopCarriesSurvivesABranchOnNaN) {
  // I is infinite, so `II-` is NaN, which counts as true.
  const std::string infinity = R"(2 #d11{\:*\1-:!z?E}Ex"I"S )";
  EXPECT_EQ(run(infinity + R"(0"X"S #d200{X1+"X"S II-:{xX2+"X"S}{x}?E 1-:!z?E}Ex Xp)").output, "600");
}

TEST_P(ResEngine, RotatedStacksKeepTheirItemsInConstantMemory) {
  const Outcome outcome = run("1 2 3 1r [4 5 6](1r [7 8 9](#d300001'NS{1rN1-:'NS!z?E}E))", {.memory_bytes = kMebibyte});
  EXPECT_EQ(outcome.stack, "[2 3 1 [5 6 4 [8 9 7]]]");
}

TEST_P(ResEngine, CuttingWhatHasJustBeenOpenedComesToAnEnd) {
  EXPECT_EQ(run("0(01$/", {.steps = 1000}).status, Status::error);
}

TEST_P(ResEngine, AnOpenedListCanBeClosedAndRunAsCode) {
  EXPECT_EQ(run("0 #d40{\\{         1}('+)E\\1-:!z?E}Ex").stack, "[40]");
  EXPECT_EQ(run("0 #d40{\\{         1}('2'*'+)E\\1-:!z?E}Ex").stack, "[80]");
}

TEST_P(ResEngine, CodeThatIsEditedInItsOwnStorageRunsAsEdited) {
  // Each round runs `12+3+`, then `12+4*`, then `52+4*`.
  const Outcome outcome = run("#d100{{12+}{3+}$+:Ep 3$/x{4*}$+:Ep 1$/\\x{5}\\$+:Ep x1-:!z?E}E");
  std::string expected;
  for (int round = 0; round < 100; ++round) expected += "61228";
  EXPECT_EQ(outcome.output, expected);
}

TEST_P(ResEngine, ALongStackTurnsBackwardsWhetherOrNotItIsFolded) {
  // 700 turns of 600 items bring the 500th from the bottom to the top.
  const std::string fill = "#d600{:1-:!z?E}Ex ";
  const std::string turn = R"(#d700"N"S {1~r N1-:"N"S!z?E}E :p)";
  EXPECT_EQ(run(fill + turn).output, "101");
  EXPECT_EQ(run("7[" + fill + "](" + turn + ")xp").output, "1017");
}

TEST_P(ResEngine, ALookupInATableStillNeedsItsKeyAsAList) {
  const Outcome outcome = run(R"(7"Ma"S z"K"S #d100{:1-"a"'a?"K"S "M"K$+Ex 1-:!z?E}E)");
  EXPECT_EQ(outcome.fault.kind, "type-error");
}

TEST_P(ResEngine, ASessionKeepsItsStateAfterAnError) {
  Input input{std::string()};
  Output output(kUnlimited);
  const Environment environment{.input = input, .output = output};
  const auto session = GetParam().start(environment);
  std::vector<Status> endings;
  for (const char* code : {"{1+}'I&O 5", "{'a I 7}\"x\"F", "xx I 9B", "x \"x\"R", "xI"})
    endings.push_back(session->run(code).status);
  EXPECT_THAT(endings, ElementsAre(Status::finished, Status::error, Status::error, Status::error, Status::finished));
  session->write_stack(output);
  EXPECT_EQ(output.take(), "[7]");
}

TEST_P(ResEngine, ARedefinedBuiltInIsItselfAgainInTheNextSession) {
  const std::string code = R"(12+ "a""b"$+)";
  EXPECT_EQ(run(R"({-}'+&O {x}"$+"&O )" + code).stack, "[-1 ['a']]");
  EXPECT_EQ(run(code).stack, "[3 ['a' 'b']]");
}

INSTANTIATE_TEST_SUITE_P(Each, ResEngine, testing::ValuesIn(language().engines),
                         [](const auto& each) { return std::string(each.param.name); });

}  // namespace
}  // namespace rescheck::res
