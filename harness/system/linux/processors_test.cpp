#include "harness/system/processors.hpp"

#include <gtest/gtest.h>

#include <map>

#include "harness/system/files.hpp"

namespace rescheck {
namespace {

/// The quota on a machine with this /proc/self/cgroup, and these files under /sys/fs/cgroup.
std::optional<std::size_t> quota_given(const std::string& groups, const std::map<std::string, std::string>& files) {
  const TemporaryFolder root;
  const auto write = [&](const std::filesystem::path& path, const std::string& text) {
    create_folder((root.path() / path).parent_path());
    create_file(root.path() / path, text);
  };
  write("proc/self/cgroup", groups);
  for (const auto& [path, text] : files) write("sys/fs/cgroup/" + path, text);
  return cpu_quota(root.path());
}

TEST(CpuQuota, IsRoundedUpToWholeProcessors) {
  EXPECT_EQ(quota_given("0::/\n", {{"cpu.max", "200000 100000\n"}}), 2);
  EXPECT_EQ(quota_given("0::/\n", {{"cpu.max", "250000 100000\n"}}), 3);
  EXPECT_EQ(quota_given("0::/\n", {{"cpu.max", "1000 100000\n"}}), 1);
}

TEST(CpuQuota, IsTheTightestOfTheGroupsAbove) {
  EXPECT_EQ(quota_given("0::/pod/job/step\n", {{"pod/cpu.max", "400000 100000\n"},
                                               {"pod/job/cpu.max", "800000 100000\n"},
                                               {"pod/job/step/cpu.max", "max 100000\n"},
                                               {"other/cpu.max", "100000 100000\n"}}),
            4);
}

TEST(CpuQuota, IsFoundInAContainerOfVersionOne) {
  EXPECT_EQ(quota_given("5:cpuset:/x\n4:cpu,cpuacct:/docker/abc\n0::/\n",
                        {{"cpu/cpu.cfs_quota_us", "150000\n"}, {"cpu/cpu.cfs_period_us", "50000\n"}}),
            3);
}

TEST(CpuQuota, IsAbsentWhenUnlimitedOrUnreadable) {
  EXPECT_EQ(quota_given("0::/\n", {{"cpu.max", "max 100000\n"}}), std::nullopt);
  EXPECT_EQ(quota_given("1:cpu:/\n", {{"cpu/cpu.cfs_quota_us", "-1\n"}, {"cpu/cpu.cfs_period_us", "100000\n"}}),
            std::nullopt);
  EXPECT_EQ(quota_given("0::/\n", {{"cpu.max", "1 0\n"}}), std::nullopt);
  EXPECT_EQ(quota_given("", {}), std::nullopt);
}

}  // namespace
}  // namespace rescheck
