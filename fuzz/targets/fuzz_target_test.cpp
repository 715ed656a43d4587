#include "fuzz/targets/fuzz_target.hpp"

#include <gmock/gmock.h>

#include <algorithm>

#include "fuzz/parsers/parsers.hpp"
#include "fuzz/test_support.hpp"

namespace rescheck::fuzz {
namespace {

namespace fs = std::filesystem;

std::vector<std::string> target_names() {
  std::vector<std::string> names;
  for (const auto& entry : fs::directory_iterator(kSourceFolder / "corpus")) {
    if (entry.is_directory()) names.push_back(entry.path().filename());
  }
  return names;
}

class Corpus : public testing::TestWithParam<std::string> {};

TEST_P(Corpus, Replays) {
  const FuzzTarget target = GetParam() == "parsers" ? FuzzTarget(check_parsers) : FuzzTarget(GetParam());
  Tally tally;
  for (const auto& entry : fs::directory_iterator(kSourceFolder / "corpus" / GetParam())) {
    const Comparison result = target.replay(read_file(entry.path()));
    EXPECT_NE(result.agreement, Agreement::differ) << entry.path() << ": " << result.detail;
    tally.add(result.agreement);
  }
  EXPECT_GT(tally.agree, 0);
}

INSTANTIATE_TEST_SUITE_P(Each, Corpus, testing::ValuesIn(target_names()), [](const auto& each) {
  std::string name = each.param;
  std::ranges::replace(name, '-', '_');
  return name;
});

TEST(Replay, GoesBeyondTheLimitsThatFuzzingKeepsForSpeed) {
  const FuzzTarget target("res-raw");
  EXPECT_EQ(target.run("#d500{1-:!z?E}E").agreement, Agreement::not_comparable);
  EXPECT_EQ(target.replay("#d500{1-:!z?E}E").agreement, Agreement::agree);
}

TEST(Corpora, StayUnderTwoMegabytes) {
  std::uintmax_t bytes = 0;
  for (const auto& entry : fs::recursive_directory_iterator(kSourceFolder / "corpus")) {
    if (entry.is_regular_file()) bytes += entry.file_size();
  }
  EXPECT_LT(bytes, 2'000'000);
}

TEST(Corpora, EveryLanguageHasARawTarget) {
  for (const Language* language : languages()) {
    EXPECT_THAT(target_names(), testing::Contains(std::string(language->name) + "-raw"));
  }
}

}  // namespace
}  // namespace rescheck::fuzz
