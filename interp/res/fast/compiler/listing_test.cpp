// What the compiler's passes make of small loops, as `res --dump-code` shows it.

#include <gmock/gmock.h>

#include <regex>
#include <sstream>

#include "interp/res/fast/engine.hpp"

namespace rescheck::res::fast {
namespace {

using testing::AllOf;
using testing::Contains;
using testing::ElementsAre;
using testing::HasSubstr;
using testing::IsSupersetOf;
using testing::Not;
using testing::StartsWith;
using Lines = std::vector<std::string>;

std::string listing_for(const std::string& code) {
  std::string listing;
  Input input{std::string()};
  Output output(kUnlimited);
  const Environment environment{
      .input = input, .output = output, .dump_code = [&](std::string_view text) { listing += text; }};
  const Ending ending = start(environment)->run(code);
  EXPECT_EQ(ending.status, Status::finished) << ending.fault.message;
  return listing;
}

/// The instructions of the last epoch, with single spaces, and without labels or comments.
Lines instructions_for(const std::string& code) {
  Lines lines;
  std::istringstream listing(listing_for(code));
  for (std::string line; std::getline(listing, line);) {
    if (line.ends_with("invalidated.")) lines.clear();
    if (!line.starts_with(';')) lines.push_back(std::regex_replace(line.substr(6), std::regex(" +"), " "));
  }
  return lines;
}

/// A loop whose counter is N.
std::string loop_of(const std::string& setup, const std::string& body) {
  return setup + " #d100\"N\"S {" + body + " N1-:\"N\"S !z?E}E";
}

/// The opcodes of one round of such a loop without branches, once it has settled.
Lines round_of(const std::string& setup, const std::string& body) {
  const Lines all = instructions_for(loop_of(setup, body));
  std::vector<Lines> rounds(1);
  for (const std::string& line : all) {
    line.starts_with("if_subtract $N") ? void(rounds.emplace_back())
                                       : rounds.back().push_back(line.substr(0, line.find(' ')));
  }
  return rounds.size() > 1 ? rounds[rounds.size() - 2] : Lines{"no loop"};
}

const std::string kArray = "[1 2 3 4]\"L\"S 2\"I\"S 2\"I\"S";
const std::string kTable = "0\"Ma\"S #d97\"I\"S #d97\"I\"S";

TEST(Listing, SaysWhenNothingWasHot) { EXPECT_THAT(listing_for("12+"), HasSubstr("No compiled code")); }

TEST(Listing, ALoopKeepsItsItemsInRegisters) {
  EXPECT_THAT(instructions_for("0 #d100 {:2D+ \\1- :!z?E}E"),
              IsSupersetOf({"then_add r0 <- r0 r1", "if_subtract r1 <- r1 1 ? L3 : L4"}));
}

TEST(Listing, ConstantsAreFoldedAndShufflesCostNothing) {
  EXPECT_THAT(round_of("", "1 2+ 3* :\\x 4 5 2B 2D xxx"), ElementsAre());
}

TEST(Listing, ArithmeticIsChainedAndStoredStraightIntoItsVariable) {
  EXPECT_THAT(instructions_for("1\"X\"S #d100{X3*1+7%\"X\"S 1-:!z?E}E"),
              IsSupersetOf({"multiply t0 <- $X 3", "then_add t1 <- t0 1", "then_modulo $X <- t1 7"}));
}

TEST(Listing, ALoopChainsItsFirstArithmeticToTheLastOfTheRoundBefore) {
  EXPECT_THAT(round_of("1\"X\"S", "X3*7%\"X\"S"), ElementsAre("then_multiply", "then_modulo"));
  EXPECT_THAT(round_of("1\"X\"S", "3X-\"X\"S"), ElementsAre("subtract"));
  // The branch itself overwrites the result.
  EXPECT_THAT(round_of("", "N0+\"N\"S"), ElementsAre("add"));
}

TEST(Listing, EverySpellingOfAComparisonIsOneBranch) {
  for (const std::string test : {"N5-0^x", "N5^xN=", "5N^\\x5="}) {
    const Lines lines = instructions_for(loop_of("", test + "{1x}{2x}?E"));
    EXPECT_THAT(lines, AllOf(Contains(StartsWith("if_at_most")), Not(Contains(StartsWith("order"))),
                             Not(Contains(StartsWith("subtract")))))
        << test;
  }
}

TEST(Listing, OperatorsLabelsAndDelaysAreInlined) {
  EXPECT_THAT(round_of("{:*}\"Q\"&O", "{NQ{p}&D \"a\"R 1p}\"a\"F"), ElementsAre("multiply", "print"));
}

TEST(Listing, ReadingAnItemIsOneInstruction) {
  EXPECT_THAT(round_of(kArray, "LI$/\\x1$/x$Sp"), ElementsAre("get_item", "print"));
  EXPECT_THAT(round_of(kArray, "LI$/x1~$/\\x$Sp"), Contains("get_item"));
}

TEST(Listing, ReplacingAnItemWorksInPlace) {
  for (const std::string spelling : {"LI$/1$/\\xN1$G\\$+$+", "LI$/1$/\\x\\N1$G$+\\$+", "LI$/xN1$G$+LI1+$/\\x$+",
                                     "LI$/1$/\\$S:2%{1+}{3+}?E1$G\\$+$+"}) {
    const Lines lines = instructions_for(loop_of(kArray, spelling + "\"L\"S"));
    EXPECT_THAT(lines, AllOf(Contains(StartsWith("set_item $L <- $L* $I")), Not(Contains(StartsWith("make_part")))))
        << spelling;
  }
  EXPECT_THAT(round_of(kArray, "LI$/1$/\\xN1$G\\$+$+\"L\"S"), ElementsAre("set_item"));
}

TEST(Listing, APartThatEscapesIsMade) { EXPECT_THAT(round_of(kArray, "LI$/xp"), ElementsAre("make_part", "print")); }

TEST(Listing, AComputedPathIsNeverMade) {
  EXPECT_THAT(round_of(kTable, "N\"M\"Ik1$G$+S \"M\"Ik1$G$+Ep"),
              ElementsAre("to_character", "set_name", "to_character", "get_name", "print"));
}

TEST(Listing, ARecordIsOpenedIntoRegisters) {
  EXPECT_THAT(round_of("[1 2 3]\"L\"S", "L(1+1r)\"L\"S"), ElementsAre("unpack", "add", "pack", "store"));
}

TEST(Listing, ABlockInAVariableIsInlinedBehindAGuard) {
  EXPECT_THAT(round_of("z\"U\"S {2*}\"U\"S", "NUEp"), ElementsAre("check_code", "multiply", "print"));
}

TEST(Listing, ANamespaceThatIsCopiedOverInEachRoundIsLookedUpAndItsOperatorInlined) {
  EXPECT_THAT(instructions_for(loop_of(R"({2*}"Uf"&O 1"Un"S {3-}"Wf"&O 2"Wn"S)", R"(N2%'U'W?'V&: Vn Vf p)")),
              AllOf(IsSupersetOf({StartsWith("get_name"), StartsWith("find_operator"), StartsWith("multiply"),
                                  StartsWith("subtract")}),
                    Not(Contains("deoptimise"))));
}

TEST(Listing, AGuardThatFailsGetsASideExit) {
  const Lines lines = instructions_for("[1 2 3]\"L\"S #d100{:5%L\\$/\\x1$/xx 1-:!z?E}E");
  EXPECT_THAT(lines,
              AllOf(Contains(AllOf(StartsWith("get_item"), HasSubstr(" else L"))), Contains(StartsWith("slice "))));
}

TEST(Listing, ARecursionThatDelaysStaysInCompiledCode) {
  EXPECT_THAT(instructions_for("{:{{1+}&D1-Q}z?E}'Q&O #d50{#d30Qx 1-:!z?E}E"),
              AllOf(Contains(StartsWith("call L")), Not(Contains("deoptimise"))));
}

TEST(Listing, ALoopThatFillsTheStackPushesAndNoMore) {
  const Lines lines = instructions_for("1 2 3 #d100{7\\1-:!z?E}E");
  EXPECT_THAT(lines, AllOf(Contains("push 7 ( -- a )"), Not(Contains("move r1 <- r2"))));
}

TEST(Listing, ARecursionInlinesItsHelpersAndReturnsInARegister) {
  const Lines lines = instructions_for("{-0^x}'<&O {:2<z{1-:Q\\1-Q+}?E }'Q&O fQ");
  EXPECT_THAT(lines, AllOf(Contains(StartsWith("call L")), Contains(StartsWith("return_item"))));
  // `<` is also compiled for the stepper to call, and only there is it not fused with a branch.
  EXPECT_THAT(lines, Contains(StartsWith("order")).Times(testing::Le(1)));
}

TEST(Listing, ATruthValueFromAChoiceIsNotTestedAgain) {
  EXPECT_THAT(instructions_for(loop_of("", "N5-0^x 0 1? {1x}{2x}?E")), Not(Contains(StartsWith("if_nonzero"))));
}

TEST(Listing, ATestForACharacterOrTheEmptyListIsOneBranch) {
  const Lines lines =
      instructions_for("\"ab\"\"L\"S \"ba\"\"L\"S 'a\"V\"S 'b\"V\"S" + loop_of("", "Lz={1x}z?E V'a={1x}z?E"));
  EXPECT_THAT(lines, AllOf(Contains(StartsWith("if_empty $L")), Contains(StartsWith("if_equal_symbol $V 'a'"))));
}

TEST(Listing, ASwapWritesBothItemsInPlace) {
  const std::string at_and_put = "{$/\\x1$/x$S}'@&O {1$G2B$/1$/\\x2D\\$+$+}'_&O";
  EXPECT_THAT(instructions_for(loop_of(kArray + at_and_put, "L I L3@ _ 3 LI@ _ \"L\"S")),
              AllOf(Contains(StartsWith("set_item $L <- $L* $I")), Contains(StartsWith("set_item $L <- $L* 3"))));
}

TEST(Listing, ATableOfConstantsIsMadeOnce) {
  EXPECT_THAT(round_of(kArray, "[0123456789abcdef [1 2] 0123]I$/\\x1$/x$Sp"), ElementsAre("get_item", "print"));
}

TEST(Listing, ALongListIsOpenedWithoutAStack) {
  EXPECT_THAT(round_of("[0123456789]\"L\"S", "L(1r)\"L\"S"),
              ElementsAre("check_slice", "slice_first", "append", "store"));
}

TEST(Listing, RotatingByOneTakesOnlyTheBottomItem) {
  EXPECT_THAT(instructions_for("#d50{:1-:!z?E}E" + loop_of("", "1r1+")),
              AllOf(Contains(StartsWith("pop_bottom")), Not(Contains(StartsWith("builtin r")))));
}

TEST(Listing, ALookupStartsAtItsPrefix) {
  EXPECT_THAT(instructions_for(loop_of(kTable, "\"M\"Ik1$G$+Ep")),
              Contains(testing::MatchesRegex("get_name t. <- \\$M t.")));
}

TEST(Listing, APathThatIsUsedTwiceIsMadeInOneStep) {
  EXPECT_THAT(round_of(kTable, "\"M\"Ik1$G$+:E1+\\S"),
              ElementsAre("to_character", "pack", "get_name", "add", "set_name"));
}

TEST(Listing, ARedefinitionInvalidatesTheCode) {
  EXPECT_THAT(listing_for("#d100{:#d50={{-}\"+\"&O}z?E :1+x 1-:!z?E}E"),
              AllOf(HasSubstr(" add "), HasSubstr("invalidated"), HasSubstr(" subtract ")));
}

}  // namespace
}  // namespace rescheck::res::fast
