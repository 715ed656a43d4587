#include "harness/report/fault_model.hpp"

#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include <deque>

namespace rescheck {
namespace {

using testing::ElementsAre;
using testing::UnorderedElementsAre;

/// A target whose `import` is broken, with failures in `word`, which no program can reach without an import.
class WordBehindAnImport : public testing::Test {
 protected:
  WordBehindAnImport() {
    for (const std::string code : {"a", "b", "c"}) add(Verdict::pass, "import", {"import"}, code);
    for (const std::string code : {"d", "e", "f", "g", "h", "i"})
      add(Verdict::pass, "other", {"import", "other"}, code);
    reduce(add(Verdict::fail, "import", {"import"}, "j"), "import");
    reduce(add(Verdict::fail, "import", {"import"}, "k"), "import");
    for (const std::string code : {"l", "m", "n", "o"}) add(Verdict::fail, "word", {"import", "word"}, code);
    reduce(results_.back(), "word");
  }

  Reduction& reduced_word() { return *results_.back().reduction; }

  [[nodiscard]] std::vector<std::string> blamed() const {
    std::vector<const CaseResult*> cases;
    cases.reserve(results_.size());
    for (const CaseResult& each : results_) cases.push_back(&each);
    const auto level_of = [](const std::string&) { return Level::must; };
    std::vector<std::string> rules;
    for (const Suspect& suspect : find_suspects(cases, level_of)) rules.push_back(suspect.rule);
    return rules;
  }

 private:
  CaseResult& add(Verdict verdict, const std::string& rule, std::vector<std::string> relies_on,
                  const std::string& code) {
    CaseResult& each = results_.emplace_back();
    each.verdict = verdict;
    each.rules = {rule};
    each.relies_on = std::move(relies_on);
    if (verdict == Verdict::fail) each.evidence.emplace().code = code;
    return each;
  }

  static void reduce(CaseResult& failure, const std::string& suspect) {
    failure.reduction = {suspect, failure.relies_on, *failure.evidence};
  }

  std::deque<CaseResult> results_;
};

TEST_F(WordBehindAnImport, IsNotBlamedWhileTheImportMayExplainIt) { EXPECT_THAT(blamed(), ElementsAre("import")); }

TEST_F(WordBehindAnImport, IsNotBlamedForFailingAsTheImportOftenDoes) {
  reduced_word().starts_at_suspect = true;
  EXPECT_THAT(blamed(), ElementsAre("import"));
}

TEST_F(WordBehindAnImport, IsBlamedOnceTheTargetWasRightUntilItRanAndThenFailedInAWayOfItsOwn) {
  reduced_word().starts_at_suspect = true;
  reduced_word().evidence.actual.status = Status::crash;
  EXPECT_THAT(blamed(), UnorderedElementsAre("import", "word"));
}

}  // namespace
}  // namespace rescheck
