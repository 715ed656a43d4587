#include "fuzz/campaign/signatures.hpp"

#include <gtest/gtest.h>

namespace rescheck::fuzz {
namespace {

class SignaturesTest : public testing::Test {
 protected:
  static Finding finding_of(std::string code, std::string kind = "result") {
    Finding finding = {{}, difference(std::move(kind), "")};
    finding.specimen.as_case.program.code = std::move(code);
    return finding;
  }

  /// Of a thousand sightings that differ only in a number at the start.
  [[nodiscard]] int passed_over(const std::string& code) const {
    int count = 0;
    for (int number = 0; number < 1000; ++number)
      count += static_cast<int>(signatures.is_likely_known(finding_of(std::to_string(number) + code)));
    return count;
  }

  const YamlNode definition = parse_yaml("grammar: {program: ['<0..99> <A..F>', 'sqrt', 'print', '+']}", "file");
  const Syntax syntax{Fields(definition, "file", "a language")};
  Signatures signatures{syntax};
};

TEST_F(SignaturesTest, NumbersLettersOfARangeAndSpacesMakeNoNewFinding) {
  EXPECT_TRUE(signatures.add(finding_of("1A print")));
  EXPECT_FALSE(signatures.add(finding_of("72  F3print")));
}

TEST_F(SignaturesTest, AnotherOperatorOrKindOfDifferenceDoes) {
  EXPECT_TRUE(signatures.add(finding_of("1 print")));
  EXPECT_TRUE(signatures.add(finding_of("1 sqrt print")));
  EXPECT_TRUE(signatures.add(finding_of("1 print", "crash instead of finished")));
}

TEST_F(SignaturesTest, AWayOfHandlingErrorsIsOneFindingWhateverTheOperator) {
  EXPECT_TRUE(signatures.add(finding_of("+", "error instead of warning")));
  EXPECT_FALSE(signatures.add(finding_of("sqrt", "error instead of warning")));
}

TEST_F(SignaturesTest, AFaultThatKeepsComingBackIsMostlyButNeverAlwaysPassedOver) {
  signatures.add(finding_of("1 sqrt"));
  EXPECT_NEAR(passed_over(" sqrt print"), 500, 100);
  for (int again = 0; again < 50; ++again) signatures.add(finding_of("1 sqrt"));
  EXPECT_GT(passed_over(" sqrt print"), 980);
  EXPECT_LT(passed_over(" sqrt print"), 1000);
  EXPECT_EQ(passed_over(" print"), 0);
}

}  // namespace
}  // namespace rescheck::fuzz
