#include "interp/res/wrong_output.hpp"

#include <gtest/gtest.h>

#include <utility>

namespace rescheck::res {
namespace {

TEST(WrongOutput, TheRightNumberInAnotherSpellingIsAFaultOfPrinting) {
  for (const auto& [expected, actual] : {std::pair{"[1e-7 1e+21]", "[1e-07 1E21]"},
                                         {"10000000000000000", "1e+16"},
                                         {"0.1", "0.10000000000000001"},
                                         {"-Infinity NaN", "-inf -nan"},
                                         {"0", "-0"}}) {
    EXPECT_FALSE(could_explain("number.double", expected, actual)) << actual;
    EXPECT_TRUE(could_explain("print.exponent", expected, actual)) << actual;
  }
}

TEST(WrongOutput, AnotherValueClearsNothing) {
  for (const auto& [expected, actual] : {std::pair{"7", "07"},
                                         {"0.3333333333333333", "0.33333334"},
                                         {"['i' 1]", "['n' 1]"},
                                         {"Infinity", "NaN"},
                                         {"1", ""}}) {
    EXPECT_TRUE(could_explain("number.double", expected, actual)) << actual;
    EXPECT_TRUE(could_explain("number.divide-by-zero", expected, actual)) << actual;
  }
}

TEST(WrongOutput, AnInfinityOfEitherSignKeepsTheRuleOfDividingByZero) {
  EXPECT_FALSE(could_explain("number.divide-by-zero", "[-Infinity]", "[Infinity]"));
  EXPECT_TRUE(could_explain("number.double", "[-Infinity]", "[Infinity]"));
}

}  // namespace
}  // namespace rescheck::res
