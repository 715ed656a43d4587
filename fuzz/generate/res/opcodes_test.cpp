#include "interp/res/fast/compiler/opcodes.hpp"

#include <gmock/gmock.h>

#include <set>
#include <sstream>

#include "fuzz/generate/res/writer.hpp"
#include "interp/res/language.hpp"

namespace rescheck::res::generator {
namespace {

TEST(ResGenerator, ReachesEveryOpcodeAndEverySideExit) {
  std::set<std::string> missing;
  std::set<std::string> never_left;
  for (const fast::OpInfo& op : fast::kOps) {
    missing.emplace(op.name);
    if (op.failure == fast::Failure::side_exit) never_left.emplace(op.name);
  }
  // The first is part of no listing, and the others turn into something else as soon as they run.
  for (const char* name : {"end_outermost", "deoptimise_once", "compile"}) missing.erase(name);

  const auto note = [&](std::string_view listing) {
    std::istringstream lines{std::string(listing)};
    for (std::string line, name; std::getline(lines, line);) {
      if (line.starts_with(';') || !(std::istringstream(line.substr(6)) >> name)) continue;
      missing.erase(name);
      if (line.find(" else L") != std::string::npos) never_left.erase(name);
    }
  };
  for (std::uint64_t index = 0; index < 20'000 && !(missing.empty() && never_left.empty()); ++index) {
    fuzz::Choices choices(1, index);
    const Program program = generate(choices, fuzz::any_rule);
    Input input(program.input);
    Output output(kMebibyte);
    const Environment environment{
        .input = input, .output = output, .limits = {.steps = 5000, .memory_bytes = 8 * kMebibyte}, .dump_code = note};
    language().engine("eager").start(environment)->run(program.code);
  }
  EXPECT_THAT(missing, testing::IsEmpty());
  EXPECT_THAT(never_left, testing::IsEmpty());
}

}  // namespace
}  // namespace rescheck::res::generator
