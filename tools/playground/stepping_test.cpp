#include "tools/playground/stepping.hpp"

#include <gmock/gmock.h>

#include "harness/suite/suite.hpp"
#include "interp/languages.hpp"

namespace rescheck::playground {
namespace {

using testing::Contains;
using testing::ElementsAre;
using testing::IsEmpty;

constexpr std::uint64_t kToTheEnd = kUnlimited;

Snapshot at_step(std::uint64_t step, const std::string& code, std::string_view language = "res") {
  return run_to(language_named(language), {code, "", {}}, {step});
}

std::vector<std::string> changed_names(const std::string& code, std::string_view language = "res") {
  std::vector<std::string> lines;
  for (const auto& [name, kind, value] : at_step(kToTheEnd, code, language).view.names)
    lines.emplace_back(name).append(" ").append(kind).append(" ").append(value);
  return lines;
}

Suite suite_of(const Language& language) {
  return load_suite({RESCHECK_SOURCE_DIR "/spec/" + std::string(language.name)}, nullptr);
}

TEST(Stepping, ShowsTheMachineAndTheOutputAsAStepLeftThem) {
  const Snapshot start = at_step(0, "1p23+p");
  EXPECT_THAT(start.steps, IsEmpty());
  EXPECT_EQ(start.view.blocks.at(0).unread, "1p23+p");

  const Snapshot middle = at_step(5, "1p23+p");
  EXPECT_FALSE(middle.has_ended);
  EXPECT_EQ(middle.outcome.output, "1");
  EXPECT_THAT(middle.view.stacks.at(0).items, ElementsAre("5"));
  EXPECT_EQ(middle.view.blocks.at(0).read, "1p23+");
  EXPECT_THAT(middle.steps.at(0).rules, ElementsAre("number.add"));
  EXPECT_EQ(middle.steps.at(3).rules.at(0), "print.item");

  EXPECT_TRUE(at_step(6, "1p23+p").has_ended);
}

TEST(Stepping, AFailureIsAStepOfItsOwn) {
  EXPECT_FALSE(at_step(1, "1+").has_ended);
  const Snapshot failed = at_step(2, "1+");
  EXPECT_EQ(failed.outcome.fault.kind, "stack-underflow");
  EXPECT_EQ(failed.steps.at(0).number, 2);
  EXPECT_THAT(failed.steps.at(0).rules, Contains("error.underflow"));
}

TEST(Stepping, OnlyATailCallReplacesABlock) {
  const auto blocks_after = [](std::uint64_t step, const std::string& code) { return at_step(step, code).view.blocks; };
  const auto tail = blocks_after(5, "{{12}E}'aF ");
  ASSERT_EQ(tail.size(), 2);
  EXPECT_EQ(tail[0].replaced, "{12}E");
  EXPECT_EQ(tail[0].label, "a");
  EXPECT_EQ(blocks_after(6, "{{12}E}'aF ").at(0).replaced, std::nullopt);

  const auto ordinary = blocks_after(5, "{{12}E }'aF ");
  ASSERT_EQ(ordinary.size(), 3);
  EXPECT_EQ(ordinary[0].replaced, std::nullopt);

  const Snapshot closed = at_step(7, "{&C}z{12}'Q&RQ");
  EXPECT_EQ(closed.steps.at(0).text, "&C");
  EXPECT_EQ(closed.view.blocks.at(0).replaced, std::nullopt);
}

TEST(Stepping, ListsOnlyTheNamesThatChanged) {
  EXPECT_THAT(changed_names("12+"), IsEmpty());
  EXPECT_THAT(changed_names(R"(5"#n"S {:*}"Qq"&O "+""-"&: "$G"&x)"),
              ElementsAre("#n data 5", "$G deleted ", "- built-in +", "Qq operator :*"));
  EXPECT_THAT(changed_names("{ 1 } 'f def", "stackstream"), ElementsAre("f method { 1 }"));
  EXPECT_THAT(changed_names("prelude :import f [1] :word", "ulang"), ElementsAre("f word [1]"));
}

TEST(Stepping, AHugeMachineHasASmallView) {
  // Each round doubles the names under Q, and adds an item and a block.
  const Snapshot snapshot = at_step(1000, R"(1"Qa"S {"Q""Z"&: "Z""Qa"&: "Z""Qb"&: 1!E }E)");
  EXPECT_EQ(snapshot.view.names.size(), MachineView::kMaxEntries);
  EXPECT_TRUE(snapshot.view.has_more_names);
  EXPECT_EQ(snapshot.view.blocks.size(), MachineView::kMaxEntries);
  EXPECT_GT(snapshot.view.blocks_left_out, 0);
  EXPECT_GT(snapshot.view.stacks.at(0).items_left_out, 0);
}

TEST(Stepping, RufungeHasAThreadForEachCall) {
  const Program program = {R"(0"f"0"m""A"PA@)", "", {{"m/f.rf", "v\nR"}}};
  const auto threads = run_to(language_named("rufunge"), program, {8}).view.threads;
  ASSERT_EQ(threads.size(), 2);
  EXPECT_EQ(std::tie(threads[0].name, threads[0].y, threads[0].direction), std::make_tuple("m::f", 1, "down"));
  EXPECT_THAT(threads[0].rows, ElementsAre(ElementsAre('v'), ElementsAre('R')));
  EXPECT_EQ(threads[1].x, 12);
}

TEST(Stepping, EveryStepOfResHasARule) {
  const Suite suite = suite_of(language_named("res"));
  for (const Case& each : suite.cases) {
    for (const std::uint64_t last : {Snapshot::kMaxSteps, 2 * Snapshot::kMaxSteps}) {
      for (const Step& step : run_to(*each.language, each.program, {last}).steps)
        ASSERT_FALSE(step.rules.empty()) << each.id << " at step " << step.number;
    }
  }
}

/// How many items an effect such as `a b -- sum` adds. Nothing if that varies.
std::optional<std::ptrdiff_t> growth_by(const std::string& effect) {
  if (effect.find("...") != std::string::npos) return std::nullopt;
  const auto dashes = effect.begin() + static_cast<std::ptrdiff_t>(effect.find("--"));
  return std::count(dashes, effect.end(), ' ') - std::count(effect.begin(), dashes, ' ');
}

/// How many items the first run of an operator adds, in its first example.
std::optional<std::ptrdiff_t> growth_in(const Language& language, const OperatorExamples& example) {
  const Program program = {example.codes.front(), example.input, example.files};
  const auto size_of = [&](const Snapshot& at) { return std::ssize(at.view.stacks.at(0).items); };
  for (std::uint64_t step = 1; step < 100; ++step) {
    const Snapshot after = run_to(language, program, {step});
    if (after.steps.at(0).entry != example.name) continue;
    // A convenience method of StackStream goes on to run the methods that it is made of.
    const bool is_compound = example.rule.starts_with("convenience.");
    Snapshot done = after;
    while (is_compound && !done.view.blocks.at(0).unread.empty())
      done = run_to(language, program, {done.steps[0].number + 1});
    return size_of(done) - size_of(run_to(language, program, {step - 1}));
  }
  return std::nullopt;
}

TEST(Stepping, TheStackEffectsInTheRulesAreTrue) {
  std::size_t checked = 0;
  for (const Language* language : languages()) {
    const RuleBook rules = suite_of(*language).rules_of(*language);
    for (const OperatorExamples& example : language->examples.operators) {
      for (const OperatorNote& note : rules.operators()) {
        if (!is_listed(note.spellings, example.name) || !growth_by(note.effect)) continue;
        EXPECT_EQ(growth_in(*language, example), growth_by(note.effect)) << language->name << ": " << note.name;
        ++checked;
      }
    }
  }
  EXPECT_GT(checked, 150);
}

}  // namespace
}  // namespace rescheck::playground
