#include "harness/diagnose/rewriting.hpp"

#include <gmock/gmock.h>

#include "harness/suite/suite.hpp"
#include "interp/languages.hpp"

namespace rescheck {
namespace {

using testing::Contains;
using testing::Not;

class Rewriting : public testing::Test {
 protected:
  static const Suite& suite() {
    static const Suite shipped = load_suite({}, &language_named("res"));
    return shipped;
  }

  static const RuleBook& rules() { return suite().rules_of(language_named("res")); }

  static std::optional<Specimen> rewritten(const std::string& code, const std::string& cited, const RuleSet& avoided,
                                           Level level = Level::may) {
    Case each = make_specimen(rules(), {code, "", {}}, true).as_case;
    each.rules = {cited};
    Implementation target;
    target.level = level;
    return rewrite_to_avoid(rules(), target, each, avoided);
  }
};

TEST_F(Rewriting, ShowsAStackWithoutPrintingAList) {
  const auto form = rewritten("[1[2]]3~", "number.negate", {"print.list"});
  ASSERT_TRUE(form);
  EXPECT_THAT(form->relies_on, Not(Contains("print.list")));
  EXPECT_EQ(form->as_case.expected.output, "-3217");
}

TEST_F(Rewriting, LeavesAloneTextThatOnlyLooksLikeTheOperator) {
  const auto form = rewritten("\"-\"P72-p", "print.pretty", {"number.subtract"});
  ASSERT_TRUE(form);
  EXPECT_THAT(form->program().code, testing::HasSubstr("\"-\"P72~+p"));
}

TEST_F(Rewriting, TradesNoAvoidedRuleForAnother) {
  const auto form = rewritten("{\"a\"P}E", "block.exec", {"literal.block", "literal.string"});
  ASSERT_TRUE(form);
  EXPECT_EQ(count_among({"literal.block", "literal.string"}, form->relies_on), 0);
  EXPECT_THAT(form->as_case.expected.output, testing::StartsWith("a"));
}

TEST_F(Rewriting, KeepsTheRuleThatTheCaseIsAbout) {
  const auto form = rewritten("12\\", "stack.swap", {"stack.swap"});
  ASSERT_TRUE(form);
  EXPECT_THAT(form->relies_on, Contains("stack.swap"));
}

TEST_F(Rewriting, StaysWithinTheLevel) {
  const auto form = rewritten("12\\-", "number.subtract", {"stack.swap"}, Level::must);
  ASSERT_TRUE(form);
  EXPECT_THAT(form->relies_on, Not(Contains("stack.swap")));
  EXPECT_EQ(form->as_case.level, Level::must);
}

TEST_F(Rewriting, RidsSomeCaseOfEachRuleThatASynonymNames) {
  for (const Synonym& synonym : rules().language().examples.synonyms) {
    for (const std::string_view rule : synonym.avoids) {
      const auto loses_rule = [&](const Case& each) {
        if (each.program.code.size() > 20) return false;
        const Specimen specimen = make_specimen(rules(), each.program, false, 1000);
        return specimen.runs_cleanly() && specimen.relies_on_rule(rule) &&
               without_rule(rules(), specimen, rule, [](const Specimen&) { return true; });
      };
      EXPECT_TRUE(std::ranges::any_of(suite().cases, loses_rule)) << rule;
    }
  }
}

}  // namespace
}  // namespace rescheck
