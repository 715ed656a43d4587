#include "harness/system/process.hpp"

#include <fcntl.h>
#include <fmt/format.h>
#include <poll.h>
#include <spawn.h>
#include <sys/syscall.h>
#include <sys/wait.h>

#include <array>
#include <cerrno>
#include <csignal>
#include <cstring>
#include <thread>

#include "harness/system/process_table.hpp"
#include "harness/system/signals.hpp"
#include "interp/core/errors.hpp"
#include "interp/core/system_error.hpp"
#include "interp/core/visible.hpp"

namespace rescheck {
namespace {

using Clock = std::chrono::steady_clock;

constexpr std::chrono::milliseconds kWatchInterval(25);
constexpr std::size_t kMaxErrorBytes = 4096;

/// Makes a pipe, and returns the child's end of it. Only our end is non-blocking.
Descriptor open_pipe(Descriptor& ours, bool we_write) {
  std::array<int, 2> ends{};
  if (pipe2(ends.data(), O_CLOEXEC) != 0) throw UserError("cannot make a pipe: " + describe_system_error(errno));
  ours = Descriptor(ends[we_write ? 1 : 0]);
  fcntl(ours.get(), F_SETFL, O_NONBLOCK);
  return Descriptor(ends[we_write ? 0 : 1]);
}

std::string_view cure_for_spawn_error(int error) {
  if (error == ENOENT) return "; check the path (one in this folder needs ./ before it) and a script's #! line";
  if (error == EACCES) return "; make it executable, or name its interpreter first";
  if (error == ENOEXEC) return "; start a script with a #! line, or name its interpreter first";
  return "";
}

pid_t spawn(const Command& command, const std::array<Descriptor, 3>& streams) {
  posix_spawn_file_actions_t actions;
  posix_spawn_file_actions_init(&actions);
  for (int stream = 0; stream < 3; ++stream) posix_spawn_file_actions_adddup2(&actions, streams[stream].get(), stream);
  if (!command.directory.empty()) posix_spawn_file_actions_addchdir_np(&actions, command.directory.c_str());

  posix_spawnattr_t attributes;
  posix_spawnattr_init(&attributes);
  sigset_t restored;
  sigemptyset(&restored);
  sigaddset(&restored, SIGPIPE);
  sigaddset(&restored, SIGXFSZ);
  posix_spawnattr_setsigdefault(&attributes, &restored);
  posix_spawnattr_setflags(&attributes, POSIX_SPAWN_SETSID | POSIX_SPAWN_SETSIGDEF);

  std::vector<char*> words;
  words.reserve(command.words.size() + 1);
  for (const std::string& word : command.words) words.push_back(const_cast<char*>(word.c_str()));
  words.push_back(nullptr);

  pid_t id = -1;
  const int error = posix_spawnp(&id, words[0], &actions, &attributes, words.data(), environ);
  posix_spawnattr_destroy(&attributes);
  posix_spawn_file_actions_destroy(&actions);
  if (error != 0) {
    throw UserError(fmt::format("cannot start {}: {}{}", visible(words[0]), describe_system_error(error),
                                cure_for_spawn_error(error)));
  }
  return id;
}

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
  id_ = spawn(command, {open_pipe(input_pipe_, true), open_pipe(output_pipe_, false), open_pipe(error_pipe_, false)});
  exit_notice_ = Descriptor(static_cast<int>(syscall(SYS_pidfd_open, id_, 0)));
}

Process::~Process() {
  // The child has not been reaped, so its id still names its own group and nobody else's.
  if (!exit_status_ || output_pipe_.is_open() || error_pipe_.is_open()) {
    for (const ProcessInfo& member : family_of(id_)) kill(member.id, SIGKILL);
  }
  kill(-id_, SIGKILL);
  reap(-id_);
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
  auto next_memory_check = start + kWatchInterval;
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
      next_memory_check = Clock::now() + kWatchInterval;
    }
    if (input.empty() && !until_line) input_pipe_.close();
    wait_and_transfer(input, std::min<Seconds>(kWatchInterval, bounds.time - (now - start)));
    if (has_exited()) drain(bounds);
  }
}

void Process::wait_and_transfer(std::string_view& input, Seconds longest) {
  std::array<pollfd, 4> watched = {{{input.empty() ? -1 : input_pipe_.get(), POLLOUT, 0},
                                    {output_pipe_.get(), POLLIN, 0},
                                    {error_pipe_.get(), POLLIN, 0},
                                    {exit_notice_.get(), POLLIN, 0}}};
  // Where the kernel gives no notice of an exit, we look for one often.
  const auto wait = exit_notice_.is_open() ? std::chrono::ceil<std::chrono::milliseconds>(longest).count() : 1;
  if (poll(watched.data(), watched.size(), static_cast<int>(wait)) <= 0) return;
  if (watched[0].revents != 0) {
    const ssize_t written = write(input_pipe_.get(), input.data(), input.size());
    if (written >= 0) input.remove_prefix(static_cast<std::size_t>(written));
    if (written < 0 && errno == EPIPE) input = {};
  }
  if (watched[1].revents != 0) read_output();
  if (watched[2].revents != 0) read_errors();
}

bool Process::read_output() { return read_ready(output_pipe_, output_); }

bool Process::read_errors() {
  const bool has_read = read_ready(error_pipe_, errors_);
  // The message that matters may come after a long trace.
  if (errors_.size() > kMaxErrorBytes) errors_.erase(kMaxErrorBytes / 2, errors_.size() - kMaxErrorBytes);
  return has_read;
}

bool Process::has_exited() {
  siginfo_t info = {};
  if (waitid(P_PID, id_, &info, WEXITED | WNOHANG | WNOWAIT) != 0 || info.si_pid == 0) return false;
  exit_status_ = info.si_code == CLD_EXITED ? ExitStatus{info.si_status} : ExitStatus{std::nullopt, info.si_status};
  return true;
}

void Process::drain(const Bounds& bounds) {
  // All that the process wrote is in the pipes by now. Anything later would be a leftover child's.
  kill(-id_, SIGKILL);
  while (output_.size() <= bounds.output_bytes && read_output()) {
  }
  constexpr int kReadsToEmptyAPipe = 16;
  for (int reads = 0; reads < kReadsToEmptyAPipe && read_errors(); ++reads) {
  }
}

std::uint64_t Process::resident_bytes() const {
  std::uint64_t total = 0;
  for (const ProcessInfo& member : family_of(id_)) total += member.resident_bytes;
  return total;
}

}  // namespace rescheck
