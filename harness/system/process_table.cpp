#include "harness/system/process_table.hpp"

#include <sys/prctl.h>
#include <sys/wait.h>
#include <unistd.h>

#include <algorithm>
#include <csignal>
#include <filesystem>
#include <fstream>
#include <optional>
#include <sstream>
#include <thread>

namespace rescheck {
namespace {

std::optional<ProcessInfo> read_process(const std::filesystem::path& folder) {
  ProcessInfo process = {};
  process.id = std::atoi(folder.filename().c_str());
  std::string stat;
  if (process.id == 0 || !std::getline(std::ifstream(folder / "stat"), stat, '\0')) return std::nullopt;
  // The fields are those of proc(5). The name comes second, and may hold anything.
  std::istringstream fields(stat.substr(stat.rfind(')') + 1));
  std::string skipped;
  fields >> skipped >> process.parent >> skipped >> process.session;
  for (int field = 7; field < 24; ++field) fields >> skipped;
  if (!(fields >> process.resident_bytes)) return std::nullopt;
  process.resident_bytes *= static_cast<std::uint64_t>(sysconf(_SC_PAGESIZE));
  return process;
}

std::vector<ProcessInfo> all_processes() {
  std::vector<ProcessInfo> processes;
  std::error_code ignored;
  for (const auto& entry : std::filesystem::directory_iterator("/proc", ignored)) {
    if (const auto process = read_process(entry.path())) processes.push_back(*process);
  }
  return processes;
}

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

OrphanReaper::OrphanReaper() : inherited_(own_children()) { prctl(PR_SET_CHILD_SUBREAPER, 1); }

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
