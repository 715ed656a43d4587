#include "harness/system/process_table.hpp"

#include <sys/prctl.h>
#include <unistd.h>

#include <filesystem>
#include <fstream>
#include <optional>
#include <sstream>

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

}  // namespace

std::vector<ProcessInfo> all_processes() {
  std::vector<ProcessInfo> processes;
  std::error_code ignored;
  for (const auto& entry : std::filesystem::directory_iterator("/proc", ignored)) {
    if (const auto process = read_process(entry.path())) processes.push_back(*process);
  }
  return processes;
}

std::chrono::milliseconds memory_check_interval() { return std::chrono::milliseconds(25); }

void adopt_orphans() { prctl(PR_SET_CHILD_SUBREAPER, 1); }

}  // namespace rescheck
