#include "interp/res/fast/compiler/opcodes.hpp"

#include <gmock/gmock.h>

#include <set>
#include <sstream>

#include "fuzz/generate/res/writer.hpp"
#include "interp/res/language.hpp"

namespace rescheck::res::generator {
namespace {

void expect_every_opcode_and_side_exit(Program (*make)(fuzz::Choices&)) {
  std::set<std::string> missing;
  std::set<std::string> never_left;
  for (const fast::OpInfo& op : fast::kOps) {
    missing.emplace(op.name);
    if (op.failure == fast::Failure::side_exit) never_left.emplace(op.name);
  }
  // The first is part of no listing, and the others turn into something else as soon as they run.
  for (const char* name : {"end_outermost", "deoptimise_once", "compile"}) missing.erase(name);
  const std::string carried = "a result that is carried across a branch";
  missing.insert(carried);

  const auto note = [&](std::string_view listing) {
    std::istringstream lines{std::string(listing)};
    for (std::string line, name; std::getline(lines, line);) {
      if (line.starts_with(';') || !(std::istringstream(line.substr(6)) >> name)) continue;
      missing.erase(name);
      if (line.starts_with('L') && name.starts_with("then_")) missing.erase(carried);
      if (line.find(" else L") != std::string::npos) never_left.erase(name);
    }
  };
  for (std::uint64_t index = 0; index < 20'000 && !(missing.empty() && never_left.empty()); ++index) {
    fuzz::Choices choices(1, index);
    const Program program = make(choices);
    Input input(program.input);
    Output output(kMebibyte);
    const Environment environment{
        .input = input, .output = output, .limits = {.steps = 5000, .memory_bytes = 8 * kMebibyte}, .dump_code = note};
    language().engine("eager").start(environment)->run(program.code);
  }
  EXPECT_THAT(missing, testing::IsEmpty());
  EXPECT_THAT(never_left, testing::IsEmpty());
}

TEST(ResGenerator, ReachesEveryOpcodeAndEverySideExit) {
  expect_every_opcode_and_side_exit([](fuzz::Choices& choices) { return generate(choices, fuzz::any_rule); });
}

TEST(ResGenerator, ReachesThemWithBriefProgramsToo) { expect_every_opcode_and_side_exit(generate_briefly); }

TEST(ResGenerator, MakesBriefProgramsThatFinishAndOftenGetHot) {
  constexpr std::uint64_t kPrograms = 1000;
  std::uint64_t cut_short = 0;
  std::uint64_t compiled = 0;
  for (std::uint64_t index = 0; index < kPrograms; ++index) {
    fuzz::Choices choices(1, index);
    const Program program = generate_briefly(choices);
    const Limits limits = {.steps = 30'000, .memory_bytes = 8 * kMebibyte};
    if (language().reference().run(program, {.limits = limits}).status == Status::limit) ++cut_short;
    Input input(program.input);
    Output output(kMebibyte);
    bool has_code = false;
    const auto note = [&](std::string_view listing) { has_code |= !listing.starts_with("; No compiled code"); };
    const Environment environment{.input = input, .output = output, .limits = limits, .dump_code = note};
    language().engine("fast").start(environment)->run(program.code);
    if (has_code) ++compiled;
  }
  EXPECT_LT(cut_short, kPrograms / 50);
  EXPECT_GT(compiled, kPrograms / 10);
}

}  // namespace
}  // namespace rescheck::res::generator
