#include "harness/system/files.hpp"

#include <fcntl.h>
#include <fmt/core.h>
#include <poll.h>
#include <sys/stat.h>

#include <array>
#include <cerrno>
#include <csignal>
#include <cstring>

#include "harness/system/descriptor.hpp"
#include "harness/system/signals.hpp"
#include "interp/core/errors.hpp"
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
  throw UserError(fmt::format("cannot write {}: {}", visible(path.string()), std::strerror(error)));
}

/// Also removes folders that a target has made read-only. Links are never followed.
void remove_by_force(const fs::path& path) {
  std::error_code ignored;
  if (fs::remove(path, ignored) || !fs::is_directory(fs::symlink_status(path, ignored))) return;
  fs::permissions(path, fs::perms::owner_all, ignored);
  for (const auto& entry : fs::directory_iterator(path, ignored)) remove_by_force(entry.path());
  fs::remove(path, ignored);
}

}  // namespace

void write_stdout(std::string_view bytes) {
  if (write_all(STDOUT_FILENO, bytes)) return;
  if (errno == EPIPE) throw Interrupted(SIGPIPE);
  fail_to_write("standard output", errno);
}

std::string read_stdin(const std::function<void()>& on_signal) {
  std::array<char, 1 << 14> chunk;
  while (true) {
    const ssize_t count = read(STDIN_FILENO, chunk.data(), chunk.size());
    if (count >= 0) return {chunk.data(), static_cast<std::size_t>(count)};
    if (errno == EBADF) return {};
    if (errno != EINTR) throw UserError(std::string("cannot read standard input: ") + std::strerror(errno));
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
  const fs::path draft = path.parent_path() / fmt::format(".rescheck-{}.tmp", gettid());
  if (!write_file(draft, O_TRUNC | O_NOFOLLOW, bytes) || std::rename(draft.c_str(), path.c_str()) != 0) {
    const int error = errno;
    fs::remove(draft, ignored);
    fail_to_write(path, error);
  }
}

bool stays_inside(std::string_view path) {
  const std::string framed = fmt::format("/{}/", path);
  const auto has = [&](std::string_view part) { return framed.find(part) != std::string::npos; };
  return !has("//") && !has("/./") && !has("/../") && !has(std::string_view("\0", 1));
}

std::string shortest_path(const fs::path& path) {
  std::error_code error;
  const fs::path full = fs::weakly_canonical(path, error);
  if (error) return path.string();
  const std::string relative = full.lexically_relative(fs::current_path(error)).string();
  return stays_inside(relative) ? relative : full.string();
}

fs::path own_executable() { return fs::read_symlink("/proc/self/exe"); }

TemporaryFolder::TemporaryFolder() {
  const char* chosen = std::getenv("TMPDIR");
  const fs::path parent = fs::absolute(chosen != nullptr && *chosen != '\0' ? chosen : "/tmp");
  std::string name = (parent / "rescheck-XXXXXX").string();
  if (mkdtemp(name.data()) == nullptr) {
    throw UserError(fmt::format("cannot make a temporary folder in {}: {}; set TMPDIR to a writable folder",
                                visible(parent.string()), std::strerror(errno)));
  }
  path_ = name;
}

TemporaryFolder::~TemporaryFolder() { remove_by_force(path_); }

void TemporaryFolder::clear() const {
  std::error_code error;
  if (fs::symlink_status(path_, error).permissions() == fs::perms::owner_all) {
    for (const auto& entry : fs::directory_iterator(path_, error)) remove_by_force(entry.path());
    if (!error) return;
  }
  remove_by_force(path_);
  if (mkdir(path_.c_str(), 0700) != 0) fail_to_write(path_, errno);
}

}  // namespace rescheck
