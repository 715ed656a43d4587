#include "harness/run/error_check.hpp"

#include <gtest/gtest.h>

#include "interp/languages.hpp"

namespace rescheck {
namespace {

std::string control(const char* language, const std::string& code) {
  return control_for(language_named(language), {code, "", {}}).code;
}

TEST(Control, StopsBeforeTheFailingOperator) {
  EXPECT_EQ(control("res", "7pz~8p"), "7pz");
  EXPECT_EQ(control("res", "'λ~"), "'λ");
  EXPECT_EQ(control("stackstream", "1 0 / 2"), "1 0 ");
  EXPECT_EQ(control("rufunge", "10/.@"), "10@");
}

TEST(Control, KeepsTheBlocksAroundIt) { EXPECT_EQ(control("res", "{1pz~2p}E"), "{1pz}E"); }

TEST(Control, NeedsNoRuleThatTheProgramDoesNot) {
  // Ending inside the `(` would be one.
  EXPECT_EQ(control("res", "z(+"), "z");
}

}  // namespace
}  // namespace rescheck
