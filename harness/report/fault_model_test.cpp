#include "harness/report/fault_model.hpp"

#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include <deque>

namespace rescheck {
namespace {

using testing::ElementsAre;
using testing::UnorderedElementsAre;

class Verdicts : public testing::Test {
 protected:
  CaseResult& add(Verdict verdict, const std::string& rule, std::vector<std::string> relies_on) {
    CaseResult& each = results.emplace_back();
    each.verdict = verdict;
    each.rules = {rule};
    each.relies_on = std::move(relies_on);
    if (verdict == Verdict::fail) each.evidence.emplace();
    return each;
  }

  [[nodiscard]] std::vector<std::string> blamed() const {
    std::vector<const CaseResult*> cases;
    cases.reserve(results.size());
    for (const CaseResult& each : results) cases.push_back(&each);
    const auto level_of = [](const std::string&) { return Level::must; };
    std::vector<std::string> rules;
    for (const Suspect& suspect : find_suspects(cases, level_of)) rules.push_back(suspect.rule);
    return rules;
  }

  std::deque<CaseResult> results;
};

/// A target whose `import` is broken, with failures in `word`, which no program can reach without an import.
class WordBehindAnImport : public Verdicts {
 protected:
  WordBehindAnImport() {
    for (int count = 0; count < 3; ++count) add(Verdict::pass, "import", {"import"});
    for (int count = 0; count < 6; ++count) add(Verdict::pass, "other", {"import", "other"});
    for (int count = 0; count < 2; ++count) reduce(add(Verdict::fail, "import", {"import"}), "import");
    for (int count = 0; count < 4; ++count) add(Verdict::fail, "word", {"import", "word"});
    reduce(results.back(), "word");
  }

  Reduction& reduced_word() { return *results.back().reduction; }

 private:
  static void reduce(CaseResult& failure, const std::string& suspect) {
    failure.reduction = {suspect, failure.relies_on, *failure.evidence};
  }
};

/// A target on which `drop` puts up with too few operands, although twenty other operators do not.
class UnderflowInSomeOperators : public Verdicts {
 protected:
  UnderflowInSomeOperators() {
    for (int number = 0; number < 20; ++number) add_underflow(Verdict::pass, "other" + std::to_string(number));
    for (const std::string name : {"drop", "drop", "drop", "swap", "swap", "swap"})
      add(Verdict::pass, name, {name}).uses = {{name, name}};
    add_underflow(Verdict::fail, "drop");
    add_underflow(Verdict::fail, "drop");
  }

  void add_underflow(Verdict verdict, const std::string& name) {
    CaseResult& each = add(verdict, "underflow", {name, "underflow"});
    each.rules.push_back(name);
    each.uses = {{name, name}, {"underflow", name}};
  }
};

TEST_F(WordBehindAnImport, IsNotBlamedWhileTheImportMayExplainIt) { EXPECT_THAT(blamed(), ElementsAre("import")); }

TEST_F(WordBehindAnImport, IsNotBlamedForFailingAsTheImportOftenDoes) {
  reduced_word().starts_at_suspect = true;
  EXPECT_THAT(blamed(), ElementsAre("import"));
}

TEST_F(WordBehindAnImport, IsBlamedOnceTheTargetWasRightUntilItRanAndThenFailedInAWayOfItsOwn) {
  reduced_word().starts_at_suspect = true;
  reduced_word().evidence.actual.status = Status::crash;
  for (CaseResult& each : results) {
    if (each.rules.front() == "word") each.evidence->actual.status = Status::crash;
  }
  EXPECT_THAT(blamed(), UnorderedElementsAre("import", "word"));
}

TEST_F(WordBehindAnImport, IsNotBlamedIfOnlyOneOfItsFailuresEndsInAWayOfItsOwn) {
  reduced_word().starts_at_suspect = true;
  reduced_word().evidence.actual.status = Status::crash;
  EXPECT_THAT(blamed(), ElementsAre("import"));
}

TEST_F(UnderflowInSomeOperators, IsBlamedRatherThanTheOperator) { EXPECT_THAT(blamed(), ElementsAre("underflow")); }

TEST_F(UnderflowInSomeOperators, IsOneSuspectHoweverManyTheyAre) {
  for (int count = 0; count < 3; ++count) add_underflow(Verdict::fail, "swap");
  EXPECT_THAT(blamed(), ElementsAre("underflow"));
}

TEST_F(UnderflowInSomeOperators, AlsoExplainsAnOperatorWhoseOnlyFailureIsAboutSomethingElse) {
  add(Verdict::fail, "swap", {"swap", "underflow"}).uses = {{"swap", "swap"}, {"underflow", "swap"}};
  EXPECT_THAT(blamed(), ElementsAre("underflow"));
}

TEST_F(UnderflowInSomeOperators, PassesForAFaultOfTheOperatorWhereNoUsesAreKnown) {
  for (CaseResult& each : results) each.uses.clear();
  EXPECT_THAT(blamed(), ElementsAre("drop"));
}

}  // namespace
}  // namespace rescheck
