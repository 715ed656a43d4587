#include "fuzz/generate/productions.hpp"

#include <gmock/gmock.h>

#include <set>

namespace rescheck::fuzz {
namespace {

using testing::AllOf;
using testing::ElementsAre;
using testing::HasSubstr;
using RuleTable = std::vector<Productions::NamedAlternatives>;

std::set<std::string> texts_of(const RuleTable& rules) {
  const Productions productions(rules, {"<", ">"});
  std::set<std::string> texts;
  for (std::uint64_t index = 0; index < 500; ++index) {
    Choices choices(1, index);
    texts.insert(productions.expand("<a>", choices));
  }
  return texts;
}

std::string complaint_about(const RuleTable& rules) {
  try {
    texts_of(rules);
  } catch (const GrammarError& error) {
    return error.rule() + ": " + error.what();
  }
  return "none";
}

/// Rule `a` uses `r1` so many times, which uses `r2` so many times, and so on down to `last`.
RuleTable chain_of_rules(int depth, int width, std::vector<std::string> last) {
  RuleTable rules = {{"a", {""}}};
  for (int level = 1; level <= depth; ++level) {
    const std::string name = "r" + std::to_string(level);
    for (int use = 0; use < width; ++use) rules.back().second.front() += "<" + name + ">";
    rules.push_back({name, {""}});
  }
  rules.back().second = std::move(last);
  return rules;
}

TEST(Productions, RangesGiveEachOfTheirMembers) {
  EXPECT_THAT(texts_of({{"a", {"<-1..1>", "<X..Z>"}}}), ElementsAre("-1", "0", "1", "X", "Y", "Z"));
}

TEST(Productions, MarksAroundAnythingButANameOrARangeAreLiteral) {
  EXPECT_THAT(texts_of({{"a", {"[<->]<..> 1<2 <<b>> <lt>b> <"}}, {"b", {"x"}}}),
              ElementsAre("[<->]<..> 1<2 <x> <b> <"));
}

TEST(Productions, ARuleFarFromTheStartStillUsesAllOfItsAlternatives) {
  EXPECT_THAT(texts_of(chain_of_rules(30, 1, {"x", "y", "z"})), ElementsAre("x", "y", "z"));
}

TEST(Productions, AGrammarThatWouldGrowWithoutBoundEnds) {
  const auto texts = texts_of({{"a", {"<a><a><a><a><a><a>", "<a><a><a><a>", "<a><a><a>", "x"}}});
  EXPECT_GT(texts.rbegin()->size(), 100U);
  EXPECT_LT(texts.rbegin()->size(), 1000U);
}

TEST(Productions, AnEndlessRuleIsNamedWithItsCycle) {
  EXPECT_THAT(complaint_about({{"a", {"<b>"}}, {"b", {"<d>1<c>", "<b>"}}, {"c", {"(<b>)"}}, {"d", {"x"}}}),
              HasSubstr("b: the rule `b` never ends (b -> c -> b)"));
  EXPECT_THAT(complaint_about({{"a", {"x", "<b>"}}, {"b", {"<b>"}}}), HasSubstr("`b` never ends (b -> b)"));
}

TEST(Productions, ARuleThatEndsOnlyAfterAgesIsRefused) {
  EXPECT_THAT(complaint_about(chain_of_rules(80, 2, {""})), HasSubstr("ends only after more than"));
}

TEST(Productions, MalformedRulesAreRefused) {
  EXPECT_THAT(complaint_about({{"a", {"<numbr>"}}, {"number", {"1"}}}),
              AllOf(HasSubstr("unknown rule `numbr`; did you mean `number`?"), HasSubstr("<lt>")));
  EXPECT_THAT(complaint_about({{"a", {}}}), HasSubstr("no alternative"));
  EXPECT_THAT(complaint_about({{"a", {"x"}}, {"<b>", {"y"}}}), HasSubstr("cannot name a rule"));
  for (const char* range : {"<9..1>", "<a..Z>", "<1..z>", "<0..99999999999999999999>", "<ab..cd>", "<0-9>", "<0...9>"})
    EXPECT_THAT(complaint_about({{"a", {range}}}), HasSubstr("bad range")) << range;
}

TEST(Productions, ItRecognisesExactlyWhatItWrites) {
  // Left-recursive, ambiguous, and with rules that may be empty. Its short texts are few enough to be seen in a sample.
  const RuleTable rules = {{"a", {"<gap><gap><9..10>", "<a>+<a>", "(<a>)", "<x..y>"}}, {"gap", {"", "-"}}};
  const Productions productions(rules, {"<", ">"});
  std::set<std::string> written;
  for (std::uint64_t index = 0; index < 5000; ++index) {
    Choices choices(2, index);
    const std::string text = productions.expand("<a>", choices);
    if (text.size() < 40 && written.insert(text).second) {
      EXPECT_TRUE(productions.can_write("a", text)) << text;
    }
  }
  std::vector<std::string> texts = {""};
  for (std::size_t next = 0; next < texts.size(); ++next) {
    const std::string text = texts[next];
    EXPECT_EQ(productions.can_write("a", text), written.contains(text)) << text;
    for (const char byte : std::string_view(text.size() < 3 ? "0189+-()xyz" : "")) texts.push_back(text + byte);
  }
}

TEST(Productions, APartCanTakeThePlaceOfItsWhole) {
  const Productions productions({{"a", {"print <b>"}}, {"b", {"<0..9>", "if <b> then <b> end"}}}, {"<", ">"});
  EXPECT_THAT(productions.simplifications("a", "print if 1 then 2 end"), testing::IsSupersetOf({"print 1", "print 2"}));
}

TEST(Productions, APartCanMoveToAPlainerStatement) {
  const Productions productions({{"a", {"<b>p", "<b> <b>rf", "<b>"}}, {"b", {"<0..99>"}}}, {"<", ">"});
  EXPECT_THAT(productions.simplifications("a", "0 42rf"), testing::IsSupersetOf({"42", "42p"}));
}

TEST(Productions, TheVocabularyLeavesOutWhatTheRuleCannotReach) {
  const Productions productions({{"a", {"x<b>", "<3..5>"}}, {"b", {"<p..r>y", "<a>"}}, {"unused", {"!"}}}, {"<", ">"});
  const Productions::Vocabulary vocabulary = productions.vocabulary_of("a");
  EXPECT_THAT(vocabulary.literals, ElementsAre("x", "y"));
  EXPECT_THAT(vocabulary.letter_ranges, ElementsAre("pqr"));
  EXPECT_THAT(vocabulary.number_ranges, ElementsAre(testing::Pair(3, 5)));
}

}  // namespace
}  // namespace rescheck::fuzz
