#include "fuzz/oracle/differential.hpp"

#include <gmock/gmock.h>

#include "fuzz/oracle/invariants.hpp"
#include "interp/languages.hpp"

namespace rescheck::fuzz {
namespace {

const Engine& res_reference() { return language_named("res").reference(); }

/// What the twisted engine runs in place of whatever it is given.
std::string substitute;

class TwistedSession final : public Session {
 public:
  explicit TwistedSession(const Environment& environment) : inner_(res_reference().start(environment)) {}
  Ending run(std::string_view /*code*/) override { return inner_->run(substitute); }
  void write_stack(Output& output) override { inner_->write_stack(output); }
  void write_state(Output& output) override { inner_->write_state(output); }
  std::string audit_and_close() override { return substitute == "leak" ? "it leaks" : ""; }

 private:
  std::unique_ptr<Session> inner_;
};

constexpr Engine kTwisted = {"twisted", [](const Environment& environment) -> std::unique_ptr<Session> {
                               return std::make_unique<TwistedSession>(environment);
                             }};

std::string verdict(const std::string& code, const std::string& other, const Limits& limits = fuzzing_limits(1000)) {
  substitute = other;
  const Comparison result = compare_engines(res_reference(), {&kTwisted, 1}, {code, "", {}}, limits);
  if (result.agreement == Agreement::differ) return result.kind;
  return result.agreement == Agreement::agree ? "agree" : "not comparable";
}

TEST(Oracle, SeesEachKindOfDifference) {
  EXPECT_EQ(verdict("1 2+p", "3p"), "agree");
  EXPECT_EQ(verdict("1p", "2p"), "output");
  EXPECT_EQ(verdict("1", "2"), "state");
  EXPECT_EQ(verdict("1z(", "2z("), "state");
  EXPECT_EQ(verdict("1\"ab\"x\"QQ\"S", "2\"QQ\"S"), "state");
  EXPECT_EQ(verdict("'+&x", ""), "state");
  EXPECT_EQ(verdict("{1}'Q&O", "{2}'Q&O"), "state");
  EXPECT_EQ(verdict("", "x"), "ending");
  EXPECT_EQ(verdict("x", ")"), "ending");
  EXPECT_EQ(verdict("x", " x"), "position");
  EXPECT_EQ(verdict("{x}'aF", "{x}'bF"), "position");
  EXPECT_EQ(verdict("1", "leak"), "bookkeeping");
}

TEST(Oracle, AfterALimitOnlyTheStartOfTheOutputCounts) {
  EXPECT_EQ(verdict("{1p!E}E", "{1p  !E}E"), "not comparable");
  EXPECT_EQ(verdict("{1p!E}E", "{2p!E}E"), "output");
  EXPECT_EQ(verdict("{1p!E}E", "1p"), "output");
}

TEST(Oracle, AllThatTheReferencePrintedBeforeALimitIsCompared) {
  const std::string late = "1p" + std::string(990, ' ');
  EXPECT_EQ(verdict(late + "2p!E", late + "2p!E"), "not comparable");
  EXPECT_EQ(verdict(late + "2p!E", late + "3p!E"), "output");
  EXPECT_EQ(verdict("1p{!E}E", "2p{!E}E"), "output");
}

TEST(Oracle, AnEngineIsAuditedAfterALimitToo) { EXPECT_EQ(verdict("{1p!E}E", "leak"), "bookkeeping"); }

TEST(Oracle, RunningOutWhereTheReferenceDidNotIsADifference) {
  EXPECT_EQ(verdict("", "!E"), "limit");
  EXPECT_EQ(verdict("{{1}E }E ", "1", {.steps = 1000, .depth = 2, .memory_bytes = kMebibyte}), "limit");
}

TEST(Oracle, EveryEngineSaysWhichLimitItMet) {
  const Limits limits = {.steps = 100'000, .depth = 50, .memory_bytes = kMebibyte, .output_bytes = 50};
  for (const Engine& engine : language_named("res").engines) {
    for (const auto& [code, limit] : {std::pair{"!E", Limit::steps},
                                      {"!E ", Limit::depth},
                                      {"[1]{:$+!E}E", Limit::memory},
                                      {"1p!E", Limit::output},
                                      {"x", Limit::none}})
      EXPECT_EQ(observe(engine, {code, "", {}}, limits).ending.fault.limit, limit) << engine.name << ": " << code;
  }
}

TEST(Oracle, ABrokenLawIsADifference) {
  const auto check = [](const char* left, const char* right) {
    return check_law(res_reference(), {"so", {left, "", {}}, {right, "", {}}}, fuzzing_limits(1000)).agreement;
  };
  EXPECT_EQ(check("1 2+", "3"), Agreement::agree);
  EXPECT_EQ(check("1 2+", "4"), Agreement::differ);
  EXPECT_EQ(check("!E", "4"), Agreement::not_comparable);
}

}  // namespace
}  // namespace rescheck::fuzz
