#include "harness/system/process_table.hpp"

#include <sys/wait.h>
#include <unistd.h>

#include <algorithm>
#include <csignal>
#include <thread>

namespace rescheck {
namespace {

std::vector<ProcessInfo> own_children() {
  siginfo_t ignored = {};
  if (waitid(P_ALL, 0, &ignored, WEXITED | WNOHANG | WNOWAIT) != 0) return {};
  auto processes = all_processes();
  std::erase_if(processes, [self = getpid()](const ProcessInfo& process) { return process.parent != self; });
  return processes;
}

}  // namespace

std::vector<ProcessInfo> family_of(pid_t leader) {
  auto processes = all_processes();
  auto others = std::partition(processes.begin(), processes.end(), [&](auto& each) { return each.session == leader; });
  for (auto member = processes.begin(); member != others; ++member) {
    others = std::partition(others, processes.end(), [&](auto& each) { return each.parent == member->id; });
  }
  processes.erase(others, processes.end());
  return processes;
}

OrphanReaper::OrphanReaper() : inherited_(own_children()) { adopt_orphans(); }

OrphanReaper::~OrphanReaper() {
  constexpr int kMaxRounds = 200;
  for (int round = 0; round < kMaxRounds; ++round) {
    auto orphans = own_children();
    // Every target runs in a session of its own, so whatever is still in ours came from elsewhere.
    std::erase_if(orphans, [&](const ProcessInfo& child) {
      return child.session == getsid(0) ||
             std::any_of(inherited_.begin(), inherited_.end(), [&](auto& old) { return old.id == child.id; });
    });
    if (orphans.empty()) return;
    for (const ProcessInfo& orphan : orphans) kill(orphan.id, SIGKILL);
    std::this_thread::sleep_for(std::chrono::milliseconds(5));
    for (const ProcessInfo& orphan : orphans) waitpid(orphan.id, nullptr, WNOHANG);
  }
}

}  // namespace rescheck
