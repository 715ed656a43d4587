#include "fuzz/reduce/reducer.hpp"

#include <gmock/gmock.h>

#include <set>

#include "fuzz/examine/examiner.hpp"
#include "fuzz/generate/raw.hpp"
#include "fuzz/test_support.hpp"

namespace rescheck::fuzz {
namespace {

Program reduced(const Program& program, const std::function<bool(const Program&)>& is_interesting) {
  return reduce(dialect_of(language_named("res")), program, is_interesting, [] { return false; });
}

TEST(Reducer, TakesGeneratedProgramsDownToAFewCharacters) {
  const RuleBook rules = rules_in_source(language_named("res"));
  for (const char* rule :
       {"number.subtract", "slice.negative", "delay.order", "readmode.close-back", "return.leaves"}) {
    const auto shows_rule = [&](const Program& program) {
      const Specimen specimen = make_specimen(rules, program, true);
      return specimen.as_case.expected.stack && specimen.relies_on_rule(rule);
    };
    Program large;
    for (std::uint64_t index = 0; large.code.size() < 150 || !shows_rule(large); ++index) {
      Choices choices(4, index);
      large = dialect_of(rules.language()).generate(choices, any_rule);
    }
    const Program small = reduced(large, shows_rule);
    EXPECT_TRUE(shows_rule(small));
    EXPECT_LT(small.code.size(), 30) << small.code;
  }
}

TEST(Reducer, ShrinksInputAndFilesAndOffersNothingTwice) {
  std::set<std::string> offered;
  const Program small = reduced({"1 2 g 3", "abcxdef", {{"one", "123"}, {"two", "45y6"}}}, [&](const Program& each) {
    const std::string last = each.files.empty() ? "" : each.files.back().content;
    EXPECT_TRUE(offered.insert(to_raw(each)).second);
    return each.code.find('g') != std::string::npos && each.input.find('x') != std::string::npos &&
           last.find('y') != std::string::npos;
  });
  EXPECT_EQ(small, (Program{"g", "x", {{"two", "y"}}}));
}

TEST(Reducer, StopsWhenTimeIsUp) {
  const Program large = {"1 2 3", "", {}};
  EXPECT_EQ(reduce(
                dialect_of(language_named("res")), large, [](auto& /*each*/) { return true; }, [] { return true; }),
            large);
}

}  // namespace
}  // namespace rescheck::fuzz
