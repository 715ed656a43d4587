#include "harness/system/process.hpp"

#include <gtest/gtest.h>

#include <csignal>

#include "harness/system/shell.hpp"
#include "interp/core/errors.hpp"

namespace rescheck {
namespace {

constexpr Bounds kAmple = {Seconds(60)};

Command shell(const std::string& script) { return {{"bash", "-c", script}}; }

TEST(Process, FeedsAndDrainsAtTheSameTime) {
  const std::string input(3 * kMebibyte, 'x');
  Process process(shell("tee /dev/stderr"));
  ASSERT_EQ(process.run_to_exit(input, kAmple), Process::Event::exited);
  EXPECT_TRUE(process.output() == input);
  EXPECT_EQ(process.take_errors().size(), 4096);
}

TEST(Process, TellsAnExitCodeFromASignal) {
  Process exiting(shell("exit 7"));
  exiting.run_to_exit("", kAmple);
  EXPECT_EQ(exiting.exit_status().describe(), "exit status 7");
  // Also shows that the child does not inherit our ignoring of this signal.
  Process killed(shell("kill -PIPE $$"));
  killed.run_to_exit("", kAmple);
  EXPECT_EQ(killed.exit_status().signal, SIGPIPE);
}

TEST(Process, TheDeadlineHoldsWhileInputIsBlockedOrPipesAreClosed) {
  EXPECT_EQ(Process(shell("sleep 600")).run_to_exit(std::string(kMebibyte, 'x'), {Seconds(0.1)}),
            Process::Event::timed_out);
  EXPECT_EQ(Process(shell("exec sleep 600 <&- >&- 2>&-")).run_to_exit("x", {Seconds(0.1)}), Process::Event::timed_out);
}

TEST(Process, ConversesLineByLine) {
  Process process({{"cat"}});
  ASSERT_EQ(process.run_to_line("one\n", kAmple), Process::Event::wrote_line);
  EXPECT_FALSE(process.is_idle());
  EXPECT_EQ(std::exchange(process.output(), ""), "one\n");
  EXPECT_TRUE(process.is_idle());
  EXPECT_EQ(process.run_to_line("half", {Seconds(0.1)}), Process::Event::timed_out);
}

TEST(Process, AMissingProgramIsTheUsersError) { EXPECT_THROW(Process({{"./no such program"}}), UserError); }

TEST(Shell, QuotedWordsComeBackUnchanged) {
  const std::vector<std::string> words = {"",       "it's (new)", "$HOME `x` \\", "a\nb\x1b'\xff",
                                          "{file}", "~",          "λ*",           "a=b"};
  std::string expected;
  for (const std::string& word : words) expected += word + "|";
  Process process(shell("printf '%s|' " + shell_join(words)));
  process.run_to_exit("", kAmple);
  EXPECT_EQ(process.output(), expected);
}

}  // namespace
}  // namespace rescheck
