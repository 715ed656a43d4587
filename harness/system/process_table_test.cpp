#include "harness/system/process_table.hpp"

#include <gmock/gmock.h>

#include <algorithm>
#include <sstream>

#include "harness/system/process.hpp"

namespace rescheck {
namespace {

TEST(ProcessTable, KnowsOurParentSessionAndMemory) {
  const std::string held(64 * kMebibyte, 'x');
  const auto processes = all_processes();
  const auto self = std::ranges::find(processes, getpid(), &ProcessInfo::id);
  ASSERT_NE(self, processes.end());
  EXPECT_EQ(self->parent, getppid());
  EXPECT_EQ(self->session, getsid(0));
  EXPECT_GT(self->resident_bytes, held.size());
  EXPECT_LT(self->resident_bytes, 32 * held.size());
}

TEST(ProcessTable, AFamilyIncludesAChildInAnotherGroupAndNoStranger) {
  const Process stranger({{"cat"}});
  // Job control gives the child a group of its own.
  Process process({{"bash", "-c", "set -m; sleep 600 & echo $$ $!; wait"}});
  ASSERT_EQ(process.run_to_line("", {Seconds(60)}), Process::Event::wrote_line);
  pid_t leader = 0;
  pid_t child = 0;
  std::istringstream(process.output()) >> leader >> child;
  EXPECT_EQ(getsid(leader), leader);
  EXPECT_THAT(family_of(leader), testing::UnorderedElementsAre(testing::Field(&ProcessInfo::id, leader),
                                                               testing::Field(&ProcessInfo::id, child)));
}

}  // namespace
}  // namespace rescheck
