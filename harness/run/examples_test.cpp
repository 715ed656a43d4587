// What the examples of every language owe the harness.

#include <gmock/gmock.h>

#include <set>

#include "harness/run/error_check.hpp"
#include "harness/suite/reference_run.hpp"
#include "interp/languages.hpp"

namespace rescheck {
namespace {

class LanguageExamples : public testing::TestWithParam<const Language*> {
 protected:
  static ReferenceRun run(std::string_view code) { return {*GetParam(), {std::string(code), "", {}}, true}; }

  const Examples& examples = GetParam()->examples;
};

TEST_P(LanguageExamples, DoWhatTheirNamesSay) {
  EXPECT_EQ(run(examples.silent).outcome.stack, "[]");
  EXPECT_EQ(run(examples.silent).outcome.output, "");
  for (const std::string_view code : examples.printing) {
    const ReferenceRun printing = run(code);
    EXPECT_EQ(printing.outcome.stack, "[]") << code;
    EXPECT_EQ(std::set(printing.record.printers.begin(), printing.record.printers.end()).size(), 1) << code;
  }
  for (const std::string_view code : examples.leaving_a_stack)
    EXPECT_THAT(run(code).outcome.stack.value_or(""), testing::HasSubstr(" ")) << code;
  for (const std::string_view code : examples.failing) EXPECT_EQ(run(code).outcome.status, Status::error) << code;
  EXPECT_EQ(find_operator(*GetParam(), examples.undefined_name), nullptr);
}

TEST_P(LanguageExamples, RunEveryOperatorAndPrint) {
  std::vector<std::string_view> names;
  for (const OperatorExamples& each : examples.operators) {
    names.push_back(each.name);
    for (const std::string& code : each.codes) {
      const ReferenceRun example(*GetParam(), {code, each.input, each.files}, false);
      EXPECT_EQ(example.outcome.status, Status::finished) << code;
      EXPECT_NE(example.outcome.output, "") << code;
      EXPECT_TRUE(example.record.entries.contains(each.name)) << code;
      EXPECT_TRUE(example.record.rules.contains(each.rule)) << code;
    }
  }
  EXPECT_THAT(names, testing::UnorderedElementsAreArray(GetParam()->entries));
}

INSTANTIATE_TEST_SUITE_P(, LanguageExamples, testing::ValuesIn(languages()),
                         [](auto& each) { return std::string(each.param->name); });

}  // namespace
}  // namespace rescheck
