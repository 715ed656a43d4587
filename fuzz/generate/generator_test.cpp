// What the generator of every language owes the fuzzer.

#include <gmock/gmock.h>

#include <set>

#include "fuzz/examine/examiner.hpp"
#include "fuzz/generate/mutator.hpp"
#include "fuzz/generate/raw.hpp"
#include "fuzz/oracle/differential.hpp"
#include "fuzz/oracle/invariants.hpp"
#include "fuzz/test_support.hpp"
#include "interp/core/utf8.hpp"

namespace rescheck::fuzz {
namespace {

class Generator : public testing::TestWithParam<const Language*> {
 protected:
  static Program program(std::uint64_t index, const RuleFilter& allows = any_rule) {
    Choices choices(1, index);
    return dialect_of(*GetParam()).generate(choices, allows);
  }

  const RuleBook rules = rules_in_source(*GetParam());
};

TEST_P(Generator, ReachesEveryRuleAndEntry) {
  std::set<std::string> missing(GetParam()->entries.begin(), GetParam()->entries.end());
  for (const Rule& rule : rules.rules()) {
    // The reference does not record a rule that only a habit can break.
    if (rule.broken_by.empty()) missing.insert(rule.id);
  }
  for (std::uint64_t index = 0; index < 30'000 && !missing.empty(); ++index) {
    RunRecord record;
    std::ignore = GetParam()->reference().run(
        program(index), {.limits = {.steps = 30'000, .memory_bytes = 8 * kMebibyte}, .record = &record});
    std::erase_if(missing, [&](auto& name) { return record.rules.contains(name) || record.entries.contains(name); });
  }
  EXPECT_THAT(missing, testing::IsEmpty());
}

TEST_P(Generator, MostProgramsFinishAndSomeFail) {
  std::map<Status, int> endings;
  for (std::uint64_t index = 0; index < 1000; ++index) {
    ++endings[GetParam()->reference().run(program(index), {.limits = fuzzing_limits(30'000)}).status];
  }
  EXPECT_GE(endings[Status::finished], 700);
  EXPECT_GE(endings[Status::error], 30);
  EXPECT_LE(endings[Status::limit], 50);
}

TEST_P(Generator, HeedsTheLevel) {
  const RuleFilter is_must = [&](std::string_view id) { return rules.binds(id, Level::must, {}); };
  int within = 0;
  for (std::uint64_t index = 0; index < 500; ++index) {
    within += static_cast<int>(make_specimen(rules, program(index, is_must), false).as_case.level == Level::must);
  }
  EXPECT_GE(within, 100);
}

TEST_P(Generator, TheSeedDecidesTheProgram) {
  EXPECT_EQ(program(5), program(5));
  EXPECT_NE(program(5), program(6));
}

TEST_P(Generator, TokensAndRawBytesGiveTheProgramBack) {
  for (std::uint64_t index = 0; index < 200; ++index) {
    const Program each = program(index);
    EXPECT_EQ(join(dialect_of(*GetParam()).tokenize(each.code)), each.code);
    EXPECT_EQ(from_raw(to_raw(each)), each);
  }
}

TEST_P(Generator, MutationChangesProgramsAndKeepsThemText) {
  int changed = 0;
  for (std::uint64_t index = 0; index < 200; ++index) {
    Choices choices(2, index);
    const Program mutant = mutate(*GetParam(), program(index), choices);
    EXPECT_TRUE(is_utf8(mutant.code));
    changed += static_cast<int>(mutant != program(index));
  }
  EXPECT_GE(changed, 150);
}

TEST_P(Generator, EveryEngineKeepsTheLaws) {
  Tally tally;
  for (std::uint64_t index = 0; index < 500; ++index) {
    Choices choices(3, index);
    const auto law = dialect_of(*GetParam()).state_law(choices);
    if (!law) continue;
    const Comparison result = check_law(choices.pick(GetParam()->engines), *law, fuzzing_limits(30'000));
    ASSERT_NE(result.agreement, Agreement::differ) << result.detail;
    tally.add(result.agreement);
  }
  EXPECT_GE(tally.agree, 250);
}

INSTANTIATE_TEST_SUITE_P(Each, Generator, testing::ValuesIn(languages()),
                         [](const auto& each) { return std::string(each.param->name); });

}  // namespace
}  // namespace rescheck::fuzz
