#include "interp/res/reference/engine.hpp"

#include <gmock/gmock.h>

#include "interp/res/language.hpp"

namespace rescheck::res::reference {
namespace {

RunRecord record_of(const std::string& code, bool wants_stack = false, const std::string& input = "") {
  RunRecord record;
  const Outcome outcome =
      language().reference().run({code, input, {}}, {.wants_stack = wants_stack, .record = &record});
  EXPECT_NE(outcome.status, Status::limit);
  return record;
}

TEST(ReferenceRecord, HoldsExactlyWhatARunUsed) {
  const RunRecord record = record_of("72-pzP");
  EXPECT_THAT(std::vector(record.rules.begin(), record.rules.end()),
              testing::UnorderedElementsAre("number.digit", "number.subtract", "print.item", "print.whole-number",
                                            "list.empty", "print.pretty", "print.pretty-list"));
  EXPECT_THAT(std::vector(record.entries.begin(), record.entries.end()),
              testing::UnorderedElementsAre("7", "2", "-", "p", "z", "P"));
  EXPECT_THAT(record.print_ends, testing::ElementsAre(1, 1));
}

TEST(ReferenceRecord, AWeakerRuleCountsOnlyWhenItCanMatter) {
  struct Example {
    const char* rule;
    const char* relying;
    const char* not_relying;
  };
  for (const auto& [rule, relying, not_relying] : {
           Example{"number.double", "72/", "82/"},
           Example{"number.double", "#x80000000 ", "#x7fffffff "},
           Example{"number.modulo-floored", "7~3%", "73%"},
           Example{"rotate.direction", "1231r", "12342r"},
           Example{"stack.places", "12342B", "12342B2D"},
           Example{"stack.places", "12342B1D", "1234 2B 2 D"},
           Example{"stack.places", "12342B52D", "{2D}'Q&O 12342BQ"},
           Example{"stack.places", "12342Bp42D", "12342B2Dp"},
           Example{"stack.places", "1232B2D", "01232B2D"},
           Example{"list.grab-order", "122$G", "1213$G"},
           Example{"tail.copy", "'E'Q&:{zQ}E", "'E'Q&:{zE}E"},
           Example{"tail.label-inherited", "{zE'aR}'aF", "{zE1}'aF"},
           Example{"tail.label-inherited", "{{'aR}E}'aF", "zE{'aR}'aF"},
           Example{"block.deep", "#d300{1-:!z?&D}E", "#d300{1-:!z?E}E"},
           Example{"source.carriage-return", "'\r", "dk"},
           Example{"slice.order", "\"ab\"1$/", "\"aa\"1$/"},
           Example{"print.unescaped", "''p", "''P"},
           Example{"tail.only-last", "{zE ;c;}'aF", "{zE 1}'aF"},
           Example{"tail.only-last", "7' S{zE }E", "7'QS{zE }E"},
           Example{"return.keeps-stacks", "{1'aR}'aF", "{1p'aR}'aF"},
           Example{"path.replaces", "1'QS2'QS", "1'QS2'WS"},
       }) {
    EXPECT_TRUE(record_of(relying).rules.contains(rule)) << relying;
    EXPECT_FALSE(record_of(not_relying).rules.contains(rule)) << not_relying;
  }
}

TEST(ReferenceRecord, ARuleIsPutDownToTheOperatorsThatNeedIt) {
  const auto operators_of = [](const char* rule, const char* code) {
    std::vector<std::string> names;
    for (const RuleUse& use : record_of(code).uses.list()) {
      if (use.rule == rule) names.push_back(use.operator_name);
    }
    return names;
  };
  EXPECT_THAT(operators_of("number.double", "12/:1+\\r"), testing::ElementsAre("+", "/"));
  EXPECT_THAT(operators_of("value.independent", "[1]()z:0$/"), testing::ElementsAre("$/", ":"));
  EXPECT_THAT(operators_of("value.independent", "z(1)z"), testing::ElementsAre("z"));
  EXPECT_THAT(operators_of("name.any-entry", "7'1S1"), testing::ElementsAre("", "S"));
}

TEST(ReferenceRecord, ALineEndingCountsWhateverBecomesOfTheLine) {
  for (const char* code : {"G", "Gx", "GP"}) {
    EXPECT_TRUE(record_of(code, false, "a\n").rules.contains("input.line-ending")) << code;
    EXPECT_FALSE(record_of(code, false, "a").rules.contains("input.line-ending")) << code;
  }
}

TEST(ReferenceRecord, WritingTheStackDownCountsOnlyWhenItIsWanted) {
  EXPECT_TRUE(record_of("[", true).rules.contains("print.bookend"));
  EXPECT_FALSE(record_of("[", false).rules.contains("print.bookend"));
}

}  // namespace
}  // namespace rescheck::res::reference
