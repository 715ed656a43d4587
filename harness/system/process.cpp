#include "harness/system/process.hpp"

#include <fmt/format.h>
#include <poll.h>
#include <sys/wait.h>

#include <array>
#include <cerrno>
#include <csignal>
#include <cstring>
#include <thread>

#include "harness/system/process_table.hpp"
#include "harness/system/signals.hpp"

namespace rescheck {
namespace {

using Clock = std::chrono::steady_clock;

constexpr std::chrono::milliseconds kWatchInterval(25);
constexpr std::size_t kMaxErrorBytes = 4096;

/// Appends what a pipe has ready, keeping `bytes` within `max_size`, and closes it at its end. False if it had none.
bool read_ready(Descriptor& pipe, std::string& bytes) {
  if (!pipe.is_open()) return false;
  std::array<char, 1 << 16> chunk;
  const ssize_t count = read(pipe.get(), chunk.data(), chunk.size());
  if (count == 0) pipe.close();
  if (count <= 0) return false;
  bytes.append(chunk.data(), static_cast<std::size_t>(count));
  return true;
}

/// Waits a little while for killed children to go. One that is stuck in the kernel must not hold up the run.
void reap(pid_t children) {
  const auto deadline = Clock::now() + std::chrono::seconds(2);
  for (pid_t reaped = 0; reaped >= 0 && Clock::now() < deadline;) {
    reaped = waitpid(children, nullptr, WNOHANG);
    if (reaped == 0) std::this_thread::sleep_for(std::chrono::microseconds(200));
  }
}

}  // namespace

std::string ExitStatus::describe() const {
  return code ? fmt::format("exit status {}", *code) : fmt::format("signal {} ({})", signal, strsignal(signal));
}

Process::Process(const Command& command) {
  // A target that stops reading must not end us, and an ignored SIGCHLD would throw away its exit status.
  [[maybe_unused]] static const bool prepared = (std::signal(SIGPIPE, SIG_IGN), std::signal(SIGCHLD, SIG_DFL), true);
  child_ = spawn(command);
}

Process::~Process() {
  // The child has not been reaped, so its id still names its own group and nobody else's.
  if (!exit_status_ || child_.output.is_open() || child_.errors.is_open()) {
    for (const ProcessInfo& member : family_of(child_.id)) kill(member.id, SIGKILL);
  }
  kill(-child_.id, SIGKILL);
  reap(-child_.id);
}

Process::Event Process::run_to_exit(std::string_view input, const Bounds& bounds) {
  return exchange(input, false, bounds);
}

Process::Event Process::run_to_line(std::string_view input, const Bounds& bounds) {
  return exchange(input, true, bounds);
}

bool Process::is_idle() { return output_.empty() && !read_output() && !has_exited(); }

std::string Process::take_errors() {
  read_errors();
  return std::exchange(errors_, {});
}

Process::Event Process::exchange(std::string_view input, bool until_line, const Bounds& bounds) {
  const auto start = Clock::now();
  auto next_memory_check = start + memory_check_interval();
  for (std::size_t searched = 0;;) {
    throw_if_cancelled();
    if (until_line && output_.find('\n', std::exchange(searched, output_.size())) != std::string::npos) {
      return Event::wrote_line;
    }
    if (output_.size() > bounds.output_bytes) return Event::too_much_output;
    if (exit_status_) return Event::exited;

    const auto now = Clock::now();
    if (now - start >= bounds.time) return Event::timed_out;
    if (now >= next_memory_check && bounds.memory_bytes != kUnlimited) {
      if (resident_bytes() > bounds.memory_bytes) return Event::too_much_memory;
      next_memory_check = Clock::now() + memory_check_interval();
    }
    if (input.empty() && !until_line) child_.input.close();
    wait_and_transfer(input, std::min<Seconds>(kWatchInterval, bounds.time - (now - start)));
    if (has_exited()) drain(bounds);
  }
}

void Process::wait_and_transfer(std::string_view& input, Seconds longest) {
  std::array<pollfd, 4> watched = {{{input.empty() ? -1 : child_.input.get(), POLLOUT, 0},
                                    {child_.output.get(), POLLIN, 0},
                                    {child_.errors.get(), POLLIN, 0},
                                    {child_.exit_notice.get(), POLLIN, 0}}};
  // Where the kernel gives no notice of an exit, we look for one often.
  const auto wait = child_.exit_notice.is_open() ? std::chrono::ceil<std::chrono::milliseconds>(longest).count() : 1;
  if (poll(watched.data(), watched.size(), static_cast<int>(wait)) <= 0) return;
  if (watched[0].revents != 0) {
    const ssize_t written = write(child_.input.get(), input.data(), input.size());
    if (written >= 0) input.remove_prefix(static_cast<std::size_t>(written));
    if (written < 0 && errno == EPIPE) input = {};
  }
  if (watched[1].revents != 0) read_output();
  if (watched[2].revents != 0) read_errors();
}

bool Process::read_output() { return read_ready(child_.output, output_); }

bool Process::read_errors() {
  const bool has_read = read_ready(child_.errors, errors_);
  // The message that matters may come after a long trace.
  if (errors_.size() > kMaxErrorBytes) errors_.erase(kMaxErrorBytes / 2, errors_.size() - kMaxErrorBytes);
  return has_read;
}

bool Process::has_exited() {
  siginfo_t info = {};
  if (waitid(P_PID, child_.id, &info, WEXITED | WNOHANG | WNOWAIT) != 0 || info.si_pid == 0) return false;
  exit_status_ = info.si_code == CLD_EXITED ? ExitStatus{info.si_status} : ExitStatus{std::nullopt, info.si_status};
  return true;
}

void Process::drain(const Bounds& bounds) {
  // All that the process wrote is in the pipes by now. Anything later would be a leftover child's.
  kill(-child_.id, SIGKILL);
  while (output_.size() <= bounds.output_bytes && read_output()) {
  }
  constexpr int kReadsToEmptyAPipe = 16;
  for (int reads = 0; reads < kReadsToEmptyAPipe && read_errors(); ++reads) {
  }
}

std::uint64_t Process::resident_bytes() const {
  std::uint64_t total = 0;
  for (const ProcessInfo& member : family_of(child_.id)) total += member.resident_bytes;
  return total;
}

}  // namespace rescheck
