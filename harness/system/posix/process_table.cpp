#include "harness/system/process_table.hpp"

#include <poll.h>
#include <sys/wait.h>

#include <array>
#include <atomic>
#include <cerrno>
#include <csignal>
#include <cstdio>
#include <sstream>

#include "harness/system/spawn.hpp"
#include "interp/core/errors.hpp"

namespace rescheck {
namespace {

/// All that comes through a pipe, or nothing if its writer stalls. Signals do not end the wait, since cleaning up after
/// one needs the table too.
std::string read_until_closed(const Descriptor& pipe) {
  constexpr int kPatienceMilliseconds = 10'000;
  std::string text;
  std::array<char, 1 << 14> chunk;
  while (true) {
    pollfd watched = {pipe.get(), POLLIN, 0};
    if (poll(&watched, 1, kPatienceMilliseconds) == 0) return "";
    const ssize_t count = read(pipe.get(), chunk.data(), chunk.size());
    if (count == 0) return text;
    if (count > 0) text.append(chunk.data(), static_cast<std::size_t>(count));
    if (count < 0 && errno != EAGAIN && errno != EINTR) return "";
  }
}

/// Empty when `ps` fails. `Process` cannot run it, because `Process` is what asks for the table.
std::vector<ProcessInfo> ask_ps(bool with_memory) {
  Command command = {{"ps", "-A", "-o", "pid=", "-o", "ppid=", "-o", "pgid="}};
  if (with_memory) command.words.insert(command.words.end(), {"-o", "rss="});
  Child ps;
  try {
    ps = spawn(command);
  } catch (const UserError&) {
    return {};
  }
  std::istringstream lines(read_until_closed(ps.output));
  kill(-ps.id, SIGKILL);
  while (waitpid(ps.id, nullptr, 0) < 0 && errno == EINTR) {
  }

  std::vector<ProcessInfo> processes;
  for (std::string line; std::getline(lines, line);) {
    std::istringstream fields(line);
    ProcessInfo process = {};
    pid_t group = 0;
    std::uint64_t kibibytes = 0;
    // `getsid` would take 0, which is the kernel's id on some systems, to mean us.
    if (!(fields >> process.id >> process.parent >> group) || process.id <= 0 || process.id == ps.id) continue;
    if (with_memory && !(fields >> kibibytes)) continue;
    process.resident_bytes = kibibytes * 1024;
    // A system may refuse to name another's session. A target's group has the same id as its session.
    const pid_t session = getsid(process.id);
    process.session = session >= 0 ? session : group;
    processes.push_back(process);
  }
  return processes;
}

}  // namespace

std::vector<ProcessInfo> all_processes() {
  if (auto processes = ask_ps(true); !processes.empty()) return processes;
  static std::atomic<bool> has_warned = false;
  if (!has_warned.exchange(true))
    std::fputs("rescheck: warning: `ps -A -o rss=` failed, so a target may go beyond its memory cap\n", stderr);
  // The column `rss` is usual, but POSIX does not promise it.
  return ask_ps(false);
}

// Each check starts a program.
std::chrono::milliseconds memory_check_interval() { return std::chrono::milliseconds(100); }

// POSIX gives every orphan to a process of the system's.
void adopt_orphans() {}

}  // namespace rescheck
