#include "harness/system/spawn.hpp"

#include <fcntl.h>
#include <spawn.h>
#include <sys/syscall.h>

#include <array>
#include <cerrno>
#include <csignal>

namespace rescheck {
namespace {

/// Makes a pipe, and returns the child's end of it. Only our end is non-blocking.
Descriptor open_pipe(Descriptor& ours, bool we_write) {
  std::array<int, 2> ends{};
  if (pipe2(ends.data(), O_CLOEXEC) != 0) fail_to_make_pipe(errno);
  ours = Descriptor(ends[we_write ? 1 : 0]);
  fcntl(ours.get(), F_SETFL, O_NONBLOCK);
  return Descriptor(ends[we_write ? 0 : 1]);
}

pid_t spawn_with_streams(const Command& command, const std::array<Descriptor, 3>& streams) {
  const std::vector<char*> words = argument_vector(command);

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

  pid_t id = -1;
  const int error = posix_spawnp(&id, words[0], &actions, &attributes, words.data(), environ);
  posix_spawnattr_destroy(&attributes);
  posix_spawn_file_actions_destroy(&actions);
  if (error != 0) fail_to_start(command, error);
  return id;
}

}  // namespace

Child spawn(const Command& command) {
  Child child;
  child.id = spawn_with_streams(
      command, {open_pipe(child.input, true), open_pipe(child.output, false), open_pipe(child.errors, false)});
  child.exit_notice = Descriptor(static_cast<int>(syscall(SYS_pidfd_open, child.id, 0)));
  return child;
}

}  // namespace rescheck
