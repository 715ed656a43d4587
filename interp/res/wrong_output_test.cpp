#include "interp/res/wrong_output.hpp"

#include <gtest/gtest.h>

#include <array>
#include <utility>
#include <vector>

namespace rescheck::res {
namespace {

using Rules = std::vector<std::string_view>;

constexpr std::array kRules = {"number.double",   "number.divide-by-zero", "print.char",       "print.exponent",
                               "print.list",      "print.negative-zero",   "print.non-finite", "print.shortest-digits",
                               "print.unescaped", "print.whole-number"};

Rules rules_that_explain(std::string_view expected, std::string_view actual) {
  Rules rules;
  for (const std::string_view rule : kRules) {
    if (could_explain(rule, expected, actual)) rules.push_back(rule);
  }
  return rules;
}

TEST(WrongOutput, TheRightNumberInAnotherSpellingBreaksOneRuleOfPrinting) {
  EXPECT_EQ(rules_that_explain("[1e-7 1e+21]", "[1e-07 1E21]"), Rules{"print.exponent"});
  EXPECT_EQ(rules_that_explain("10000000000000000", "1e+16"), Rules{"print.exponent"});
  EXPECT_EQ(rules_that_explain("0.1", "0.10000000000000001"), Rules{"print.shortest-digits"});
  EXPECT_EQ(rules_that_explain("-Infinity NaN", "-inf -nan"), Rules{"print.non-finite"});
  EXPECT_EQ(rules_that_explain("0", "-0"), Rules{"print.negative-zero"});
  EXPECT_EQ(rules_that_explain("[3 4]", "[3 4.0]"), Rules{"print.whole-number"});
}

TEST(WrongOutput, FourteenRightDigitsWereRoundedByThePrinter) {
  EXPECT_EQ(rules_that_explain("0.3333333333333333", "0.33333333333333"), Rules{"print.shortest-digits"});
}

TEST(WrongOutput, AnotherLanguagesNotationBreaksOneRuleOfPrinting) {
  EXPECT_EQ(rules_that_explain("[1 2]", "[1, 2]"), Rules{"print.list"});
  EXPECT_EQ(rules_that_explain("['a']", "\"a\""), Rules{"print.list"});
  EXPECT_EQ(rules_that_explain("'\n'", R"('\n')"), Rules{"print.unescaped"});
  EXPECT_EQ(rules_that_explain("1'a'", "1a"), Rules{"print.char"});
  EXPECT_EQ(rules_that_explain("'a'", "\"a\""), Rules{"print.char"});
}

TEST(WrongOutput, WrongDigitsWithNoExponentClearOnlyTheRuleOfExponents) {
  EXPECT_FALSE(could_explain("print.exponent", "10000000000000000000", "9223372036854775807"));
  EXPECT_TRUE(could_explain("print.shortest-digits", "10000000000000000000", "9223372036854775807"));
  EXPECT_TRUE(could_explain("print.exponent", "1e+21", "9223372036854775807"));
}

TEST(WrongOutput, OnlyTheFirstDifferenceCounts) {
  EXPECT_EQ(rules_that_explain("[1e-7 2]", "[1e-07 3]"), Rules{"print.exponent"});
  EXPECT_TRUE(could_explain("number.double", "[2 1e-7]", "[3 1e-07]"));
}

TEST(WrongOutput, AnotherValueMayHaveAnyCause) {
  for (const auto& [expected, actual] : {std::pair{"7", "07"},
                                         {"0.3333333333333333", "0.33333334"},
                                         {"0.30000000000000004", "0.3"},
                                         {"['i' 1]", "['n' 1]"},
                                         {"[1]", "(BOOKEND)"},
                                         {"'7'", "7"},
                                         {"'a'", R"('\')"},
                                         {"Infinity", "NaN"},
                                         {"[-Infinity]", "[Infinity]"},
                                         {"1", ""}}) {
    for (const auto* rule : {"number.double", "number.divide-by-zero", "print.list"})
      EXPECT_TRUE(could_explain(rule, expected, actual)) << actual;
  }
}

}  // namespace
}  // namespace rescheck::res
