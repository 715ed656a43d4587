#include "harness/system/spawn.hpp"

#include <fcntl.h>
#include <sys/wait.h>

#include <array>
#include <cerrno>
#include <csignal>
#include <mutex>

#include "harness/system/posix/search_path.hpp"

namespace rescheck {
namespace {

/// A copy that closes on `exec`. It lies above the standard streams, which the child overwrites, even if ours are shut.
Descriptor private_copy(const Descriptor& end) {
  Descriptor copy(fcntl(end.get(), F_DUPFD_CLOEXEC, STDERR_FILENO + 1));
  if (!copy.is_open()) fail_to_make_pipe(errno);
  return copy;
}

/// Makes a pipe, and returns the child's end of it.
Descriptor open_private_pipe(Descriptor& ours, bool we_write) {
  std::array<int, 2> numbers{};
  if (pipe(numbers.data()) != 0) fail_to_make_pipe(errno);
  const Descriptor reading(numbers[0]);
  const Descriptor writing(numbers[1]);
  ours = private_copy(we_write ? writing : reading);
  return private_copy(we_write ? reading : writing);
}

/// Runs between `fork` and `exec`, where it must not allocate or lock. It returns only to give the reason for a
/// failure.
int become_program(const Command& command, const std::vector<std::string>& places, char* const* words,
                   const std::array<Descriptor, 3>& streams) {
  if (setsid() < 0) return errno;
  std::signal(SIGPIPE, SIG_DFL);
  std::signal(SIGXFSZ, SIG_DFL);
  for (int stream = 0; stream < 3; ++stream) {
    if (dup2(streams[stream].get(), stream) < 0) return errno;
  }
  if (!command.directory.empty() && chdir(command.directory.c_str()) != 0) return errno;
  // `execvp` may allocate, and would hand a file with no #! line to a shell.
  bool was_denied = false;
  for (const std::string& place : places) {
    execv(place.c_str(), words);
    if (errno != EACCES && errno != ENOENT && errno != ENOTDIR) return errno;
    was_denied = was_denied || errno == EACCES;
  }
  return was_denied ? EACCES : errno;
}

/// The child writes an error number to `failure`, or closes it by starting the program.
Child fork_child(const Command& command, Descriptor& failure) {
  const std::vector<std::string> places = places_to_look_for(command.words.front());
  const std::vector<char*> words = argument_vector(command);

  // A new pipe does not close on `exec` at first, so another thread's child would keep it open.
  static std::mutex forking;
  const std::lock_guard lock(forking);
  Child child;
  const std::array<Descriptor, 3> streams = {open_private_pipe(child.input, true),
                                             open_private_pipe(child.output, false),
                                             open_private_pipe(child.errors, false)};
  const Descriptor complaint = open_private_pipe(failure, false);
  child.id = fork();
  if (child.id < 0) fail_to_start(command, errno);
  if (child.id == 0) {
    const int error = become_program(command, places, words.data(), streams);
    [[maybe_unused]] const ssize_t written = write(complaint.get(), &error, sizeof error);
    _exit(127);
  }
  return child;
}

}  // namespace

Child spawn(const Command& command) {
  Descriptor failure;
  Child child = fork_child(command, failure);
  int error = 0;
  while (read(failure.get(), &error, sizeof error) < 0 && errno == EINTR) {
  }
  if (error != 0) {
    while (waitpid(child.id, nullptr, 0) < 0 && errno == EINTR) {
    }
    fail_to_start(command, error);
  }
  for (const Descriptor* ours : {&child.input, &child.output, &child.errors}) fcntl(ours->get(), F_SETFL, O_NONBLOCK);
  return child;
}

}  // namespace rescheck
