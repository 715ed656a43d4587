#include "fuzz/campaign/source.hpp"

#include <gmock/gmock.h>

#include <set>

#include "fuzz/test_support.hpp"
#include "harness/suite/suite.hpp"

namespace rescheck::fuzz {
namespace {

Screen screen_for(const RuleBook& rules, const Implementation& implementation) {
  return [&](const Program& program, std::uint64_t steps) {
    auto specimen = admit_specimen(rules, implementation, program, std::min(steps, fair_work(implementation.timeout)));
    return specimen && specimen->is_fair_to(implementation) ? specimen : std::nullopt;
  };
}

Implementation command_at(Level level) {
  Implementation implementation;
  implementation.kind = Implementation::Kind::command;
  implementation.level = level;
  implementation.timeout = Seconds(2);
  return implementation;
}

class Aiming : public testing::TestWithParam<const Language*> {
 protected:
  const Suite suite = load_suite({kSourceFolder / "spec" / GetParam()->name}, GetParam());
  const RuleBook& rules = suite.rules_of(*GetParam());
};

TEST_P(Aiming, EveryRuleOfALevelIsSoonExercisedByAProgramThatIsNotInTheSuite) {
  std::set<std::string> known;
  for (const Case& each : suite.cases) known.insert(each.program.code);
  for (const Level level : {Level::must, Level::should}) {
    const Implementation implementation = command_at(level);
    std::set<std::string> missing;
    for (const Case& each : suite.cases) {
      if (each.level <= level) missing.insert(each.rules.begin(), each.rules.end());
    }
    std::erase_if(missing, [&](const std::string& id) { return !rules.find(id)->broken_by.empty(); });
    const auto source = make_guided_source(rules, implementation, suite.cases, 1);
    for (int batch = 0; batch < 500 && !missing.empty(); ++batch) {
      for (const Draw& draw : source->next()) {
        const std::optional<Specimen> specimen = draw(any_rule, screen_for(rules, implementation));
        if (!specimen || known.contains(specimen->program().code)) continue;
        source->count(*specimen);
        for (const std::string& id : specimen->relies_on) missing.erase(id);
      }
    }
    EXPECT_THAT(missing, testing::IsEmpty());
  }
}

INSTANTIATE_TEST_SUITE_P(Each, Aiming, testing::ValuesIn(languages()),
                         [](const auto& each) { return std::string(each.param->name); });

TEST(Goals, TheRuleThatHasRunLeastComesFirst) {
  const RuleBook rules = rules_in_source(language_named("res"));
  std::vector<Case> cases;
  for (const auto& [code, rule] :
       {std::pair{"12+", "number.add"}, {"12-", "number.subtract"}, {"12*", "number.multiply"}}) {
    cases.push_back(make_specimen(rules, {code, "", {}}, false).as_case);
    cases.back().rules = {rule};
  }
  for (std::uint64_t seed = 0; seed < 10; ++seed) {
    Goals goals(rules, command_at(Level::must), cases);
    goals.count(make_specimen(rules, {"12+3*", "", {}}, false));
    Choices choices(seed);
    EXPECT_EQ(goals.next(Goals::Queue::sharing, choices)->rule, "number.subtract");
    EXPECT_FALSE(goals.next(Goals::Queue::alone, choices));
  }
}

std::set<std::string> all_programs(const Language& language, std::size_t tokens) {
  std::set<std::string> programs;
  const Screen collect = [&](const Program& program, std::uint64_t /*steps*/) {
    programs.insert(program.code);
    return std::nullopt;
  };
  const auto source = make_exhaustive_source(language, tokens);
  for (std::vector<Draw> draws; !(draws = source->next()).empty();) {
    for (const Draw& draw : draws) draw(any_rule, collect);
  }
  return programs;
}

TEST(Exhaustive, OnlyAPrefixThatCannotRecoverIsPruned) {
  const std::set<std::string> programs = all_programs(language_named("res"), 3);
  for (const char* code : {"", "+", "1+", "12+", "\"+\"", "{+}", "'+p", "!E1", "Q"})
    EXPECT_TRUE(programs.contains(code)) << code;
  for (const char* code : {"+1", "1+1", "Q1", "1234"}) EXPECT_FALSE(programs.contains(code)) << code;
}

TEST(Exhaustive, WhatIsPrunedEndsAsItsPrefixDoes) {
  for (const Language* language : languages()) {
    const std::set<std::string> tokens = all_programs(*language, 1);
    const std::set<std::string> pairs = all_programs(*language, 2);
    const auto run = [&](const std::string& code) {
      return language->reference().run({code, "", {}}, {.limits = fuzzing_limits(1000)});
    };
    for (const std::string& first : tokens) {
      for (const std::string& second : tokens) {
        const Status status = pairs.contains(first + second) ? run(first).status : run(first + second).status;
        EXPECT_TRUE(status == run(first).status) << language->name << ": " << first << second;
      }
    }
  }
}

}  // namespace
}  // namespace rescheck::fuzz
