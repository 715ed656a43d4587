#include "harness/system/files.hpp"

#include <fcntl.h>
#include <fmt/format.h>
#include <poll.h>
#include <sys/stat.h>

#include <array>
#include <atomic>
#include <cerrno>
#include <csignal>
#include <vector>

#include "harness/system/descriptor.hpp"
#include "harness/system/signals.hpp"
#include "interp/core/errors.hpp"
#include "interp/core/system_error.hpp"
#include "interp/core/visible.hpp"

namespace rescheck {
namespace {

namespace fs = std::filesystem;

bool write_all(int descriptor, std::string_view bytes) {
  while (!bytes.empty()) {
    const ssize_t written = write(descriptor, bytes.data(), bytes.size());
    if (written >= 0) {
      bytes.remove_prefix(static_cast<std::size_t>(written));
    } else if (errno == EAGAIN) {
      pollfd waited = {descriptor, POLLOUT, 0};
      poll(&waited, 1, -1);
    } else if (errno != EINTR) {
      return false;
    }
    if (!bytes.empty()) throw_if_interrupted();
  }
  return true;
}

bool write_file(const fs::path& path, int flags, std::string_view bytes) {
  Descriptor file(open(path.c_str(), O_WRONLY | O_CREAT | O_CLOEXEC | flags, 0666));
  return file.is_open() && write_all(file.get(), bytes) && file.close();
}

[[noreturn]] void fail_to_write(const fs::path& path, int error) {
  throw UserError(fmt::format("cannot write {}: {}", visible(path.string()), describe_system_error(error)));
}

std::error_code remove_by_force(const fs::path& path);

/// Removes all that it can, and gives the first reason why something stayed.
std::error_code remove_contents(const fs::path& folder) {
  std::error_code first;
  // The folder is closed before we descend, so that one descriptor is enough at any depth.
  const std::vector<fs::path> entries(fs::directory_iterator(folder, first), {});
  for (const fs::path& entry : entries) {
    const std::error_code error = remove_by_force(entry);
    if (!first) first = error;
  }
  return first;
}

/// Also removes folders that a target has made read-only. Links are never followed.
std::error_code remove_by_force(const fs::path& path) {
  std::error_code error;
  std::error_code ignored;
  if (fs::remove(path, error) || !fs::is_directory(fs::symlink_status(path, ignored))) return error;
  fs::permissions(path, fs::perms::owner_all, ignored);
  error = remove_contents(path);
  if (!error) fs::remove(path, error);
  return error;
}

bool is_exhaustion(std::error_code error) {
  return error == std::errc::too_many_files_open || error == std::errc::too_many_files_open_in_system ||
         error == std::errc::not_enough_memory;
}

}  // namespace

void write_stdout(std::string_view bytes) {
  if (write_all(STDOUT_FILENO, bytes)) return;
  if (errno == EPIPE) throw Interrupted(SIGPIPE);
  fail_to_write("standard output", errno);
}

void write_stderr(std::string_view bytes) { write_all(STDERR_FILENO, bytes); }

std::string read_stdin(const std::function<void()>& on_signal) {
  std::array<char, 1 << 14> chunk;
  while (true) {
    const ssize_t count = read(STDIN_FILENO, chunk.data(), chunk.size());
    if (count >= 0) return {chunk.data(), static_cast<std::size_t>(count)};
    if (errno == EBADF) return {};
    if (errno != EINTR) throw UserError("cannot read standard input: " + describe_system_error(errno));
    if (on_signal) on_signal();
  }
}

void create_folder(const fs::path& path) {
  std::error_code error;
  fs::create_directories(path, error);
  if (error) fail_to_write(path, error.value());
}

void create_file(const fs::path& path, std::string_view bytes) {
  if (write_file(path, O_EXCL, bytes)) return;
  const int error = errno;
  if (error != EEXIST) unlink(path.c_str());
  fail_to_write(path, error);
}

void replace_file(const fs::path& path, std::string_view bytes) {
  std::error_code ignored;
  if (const auto old = fs::symlink_status(path, ignored); fs::exists(old) && !fs::is_regular_file(old)) {
    if (!write_file(path, O_TRUNC, bytes)) fail_to_write(path, errno);
    return;
  }
  static std::atomic<unsigned> drafts = 0;
  const fs::path draft = path.parent_path() / fmt::format(".rescheck-{}-{}.tmp", getpid(), drafts++);
  if (!write_file(draft, O_TRUNC | O_NOFOLLOW, bytes) || std::rename(draft.c_str(), path.c_str()) != 0) {
    const int error = errno;
    fs::remove(draft, ignored);
    fail_to_write(path, error);
  }
}

std::string shortest_path(const fs::path& path) {
  std::error_code error;
  const fs::path full = fs::weakly_canonical(path, error);
  if (error) return path.string();
  const std::string relative = full.lexically_relative(fs::current_path(error)).string();
  return stays_inside(relative) ? relative : full.string();
}

TemporaryFolder::TemporaryFolder() {
  const char* chosen = std::getenv("TMPDIR");
  const fs::path parent = fs::absolute(chosen != nullptr && *chosen != '\0' ? chosen : "/tmp");
  std::string name = (parent / "rescheck-XXXXXX").string();
  if (mkdtemp(name.data()) == nullptr) {
    throw UserError(fmt::format("cannot make a temporary folder in {}: {}; set TMPDIR to a writable folder",
                                visible(parent.string()), describe_system_error(errno)));
  }
  path_ = name;
}

TemporaryFolder::~TemporaryFolder() { remove_by_force(path_); }

void TemporaryFolder::clear() const {
  std::error_code ignored;
  const fs::file_status status = fs::symlink_status(path_, ignored);
  const bool is_intact = fs::is_directory(status) && status.permissions() == fs::perms::owner_all;
  const std::error_code error = is_intact ? remove_contents(path_) : remove_by_force(path_);
  // A leftover that a target has put beyond our reach is no reason to end the run.
  if (is_exhaustion(error)) fail_to_write(path_, error.value());
  if (!is_intact && mkdir(path_.c_str(), 0700) != 0) fail_to_write(path_, error ? error.value() : errno);
}

}  // namespace rescheck
