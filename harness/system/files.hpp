#pragma once

#include <filesystem>
#include <functional>
#include <string>
#include <string_view>

#include "harness/system/executable.hpp"

namespace rescheck {

// Everything here throws `UserError` when the system refuses.

/// Unbuffered. Throws `Interrupted` when the reader has gone and SIGPIPE is ignored.
void write_stdout(std::string_view bytes);

/// Unbuffered. A failure is ignored, since there is nowhere left to tell of it.
void write_stderr(std::string_view bytes);

/// Waits for some bytes, and gives none at the end. `on_signal` may throw to end the wait.
std::string read_stdin(const std::function<void()>& on_signal = {});

/// Makes a folder and those above it, unless it is there.
void create_folder(const std::filesystem::path& path);

/// Makes a file that must not exist yet, whole or not at all.
void create_file(const std::filesystem::path& path, std::string_view bytes);

/// Replaces a file with all of the bytes, or leaves it as it was. A device, pipe or link is written through.
void replace_file(const std::filesystem::path& path, std::string_view bytes);

/// Whether a path is relative and has no empty, `.` or `..` part, so that it stays inside the folder it is joined to.
inline bool stays_inside(std::string_view path) {
  const std::string framed = '/' + std::string(path) + '/';
  const auto has = [&](std::string_view part) { return framed.find(part) != std::string::npos; };
  return !has("//") && !has("/./") && !has("/../") && !has(std::string_view("\0", 1));
}

/// The path relative to the working folder if it lies inside it, and otherwise absolute.
std::string shortest_path(const std::filesystem::path& path);

/// A new private folder under $TMPDIR, removed with all that it holds.
class TemporaryFolder {
 public:
  TemporaryFolder();
  ~TemporaryFolder();
  TemporaryFolder(const TemporaryFolder&) = delete;
  TemporaryFolder& operator=(const TemporaryFolder&) = delete;

  [[nodiscard]] const std::filesystem::path& path() const { return path_; }

  /// Leaves the folder there and empty, whatever has been done to it.
  void clear() const;

 private:
  std::filesystem::path path_;
};

}  // namespace rescheck
