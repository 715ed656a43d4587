#include "harness/suite/lint.hpp"

#include <gmock/gmock.h>

#include "harness/suite/case_file.hpp"

namespace rescheck {
namespace {

using testing::Contains;
using testing::ElementsAre;

std::vector<std::string> lint_case(const std::string& fields, bool checks_coverage = false) {
  const RuleBook rules(
      "format: 1\nlanguage: res\nfeatures: {input: Reading.}\nrules:\n"
      "- {id: number.digit, level: must, text: A.}\n- {id: blank.rare, level: should, text: B.}\n"
      "- {id: input.char, level: must, feature: input, text: C.}\n"
      "- {id: source.carriage-return, level: must, text: D.}\n",
      "rules.yaml");
  return lint(
      {parse_case_file("format: 1\nlanguage: res\ncases: [{id: c, " + fields + "}]", "f"), {{rules, checks_coverage}}});
}

TEST(Lint, AnHonestCaseIsClean) {
  EXPECT_THAT(lint_case("level: should, rules: [blank.rare], features: [input], stdin: a, code: \"1\\rg\""),
              testing::IsEmpty());
}

TEST(Lint, EachFalseClaimIsFound) {
  const auto finds = [](const std::string& text) { return ElementsAre(testing::HasSubstr(text)); };
  EXPECT_THAT(lint_case("rules: [blank.rare], code: '1'"),
              finds("f:3: c cites blank.rare, which its run never touches"));
  EXPECT_THAT(lint_case("rules: [number.digits], code: '1'"), finds("did you mean `number.digit`"));
  EXPECT_THAT(lint_case("level: must, code: \"\\r\""), finds("has level must but relies on blank.rare"));
  EXPECT_THAT(lint_case("stdin: a, code: 'g'"), finds("add `features: [input]`"));
  EXPECT_THAT(lint_case("features: [inptu], code: '1'"), finds("unknown feature"));
  EXPECT_THAT(lint_case("code: 'z'"), finds("list.empty, which is missing from rules.yaml"));
}

TEST(Lint, ARepeatedCaseIsRefusedWithBothPlaces) {
  EXPECT_THAT(lint_case("code: '1'},\n {id: d, level: may, rules: [number.digit], code: '1'"),
              ElementsAre("f:4: d has the same program, input and expectation as c at f:3; remove one of them"));
  for (const std::string difference : {"stdin: 'a'", "files: {f: 'a'}", "stdout: '1'", "error: type-error"}) {
    EXPECT_THAT(lint_case("code: '1'},\n {id: d, code: '1', " + difference), testing::IsEmpty()) << difference;
  }
}

TEST(Lint, InAWholeSuiteOnlyAMayCaseCanBeUnfair) {
  const auto is_refused = Contains(testing::HasSubstr("are fair; make it smaller"));
  EXPECT_THAT(lint_case("level: should, code: '#d20000{1-:!z?E}E'", true), is_refused);
  EXPECT_THAT(lint_case("level: should, code: '#d2000{1-:!z?E}E'", true), testing::Not(is_refused));
  EXPECT_THAT(lint_case("level: may, code: '#d20000{1-:!z?E}E'", true), testing::Not(is_refused));
}

TEST(Lint, AWholeSuiteMustCoverEveryRuleAndEntry) {
  const auto problems = lint_case("rules: [number.digit], code: '1'", true);
  EXPECT_THAT(problems, Contains("rules.yaml:6: the rule blank.rare has no case"));
  EXPECT_THAT(problems, Contains("rules.yaml: no case that finishes runs the entry `$/`"));
  EXPECT_THAT(problems, testing::Not(Contains(testing::HasSubstr("`1`"))));
  EXPECT_THAT(lint_case("code: '1'", true), Contains(testing::HasSubstr("cites no rule")));
}

}  // namespace
}  // namespace rescheck
