#include "tools/rescheck/destinations.hpp"

#include <fmt/format.h>
#include <unistd.h>

#include <algorithm>

#include "harness/system/files.hpp"
#include "interp/core/errors.hpp"
#include "interp/core/system_error.hpp"
#include "interp/core/visible.hpp"

namespace rescheck {
namespace {

namespace fs = std::filesystem;

/// Where a write would land, through links that lead nowhere yet.
fs::path final_place(fs::path path) {
  constexpr int kMaxLinks = 40;
  std::error_code ignored;
  for (int links = 0; links < kMaxLinks && fs::is_symlink(path, ignored); ++links)
    path = path.parent_path() / fs::read_symlink(path, ignored);
  return fs::weakly_canonical(fs::absolute(path, ignored), ignored);
}

void require_writable(const std::string& path) {
  const auto refusal = [&](const std::string& cause) {
    return UserError(fmt::format("cannot write {}: {}", visible(path), cause));
  };
  const fs::path folder = fs::path(path).remove_filename() / ".";
  std::error_code ignored;
  if (!fs::is_directory(folder, ignored)) throw refusal("there is no folder " + visible(folder.parent_path().string()));
  if (fs::is_directory(path, ignored)) throw refusal("it is a folder");
  const fs::file_status status = fs::symlink_status(path, ignored);
  const bool is_written_through = fs::exists(status) && !fs::is_regular_file(status);
  if (!is_written_through && access(folder.c_str(), W_OK) != 0) throw refusal(describe_system_error(errno));
}

void refuse_loss(const Destination& destination, const std::vector<std::string>& inputs) {
  const std::string& path = destination.path;
  const auto refusal = [&](std::string_view loss) {
    return UserError(
        fmt::format("{} would replace {}, {}; name another file", destination.option, visible(path), loss));
  };
  if (std::ranges::any_of(inputs, [&](const std::string& input) { return is_same_file(path, input); }))
    throw refusal("which this command reads");
  std::error_code ignored;
  // Whoever names /dev/stdout itself means it.
  if (!fs::is_symlink(path, ignored) && is_plain_file(path) && is_same_file(path, "/dev/stdout"))
    throw refusal("where standard output goes");
  const FileKind kind = is_plain_file(path) ? kind_of_file(path) : FileKind::other;
  if (kind != FileKind::other && kind != destination.kind) throw refusal(fmt::format("which is {}", describe(kind)));
}

}  // namespace

Destinations::Destinations(std::vector<Destination> destinations, const std::vector<std::string>& inputs) {
  std::erase_if(destinations, [](const Destination& each) { return each.path.empty(); });
  for (auto each = destinations.begin(); each != destinations.end(); ++each) {
    const bool is_standard_output = each->path == kStandardOutput;
    const auto earlier = std::find_if(destinations.begin(), each, [&](const Destination& other) {
      return other.path == kStandardOutput ? is_standard_output
                                           : !is_standard_output && is_same_file(other.path, each->path);
    });
    if (earlier != each) {
      throw UserError(fmt::format("{} and {} would both write to {}; give each its own file", earlier->option,
                                  each->option, is_standard_output ? "standard output" : visible(each->path)));
    }
    takes_standard_output_ |= is_standard_output;
    if (is_standard_output) continue;
    require_writable(each->path);
    refuse_loss(*each, inputs);
  }
}

void Destinations::say(std::string_view text) const { (takes_standard_output_ ? write_stderr : write_stdout)(text); }

bool Destinations::says_to_terminal() const {
  return isatty(takes_standard_output_ ? STDERR_FILENO : STDOUT_FILENO) != 0;
}

void write_destination(const std::string& path, std::string_view bytes) {
  if (path == kStandardOutput) return write_stdout(bytes);
  replace_file(path, bytes);
}

bool is_plain_file(const std::string& path) {
  std::error_code ignored;
  return path != kStandardOutput && fs::is_regular_file(path, ignored);
}

bool is_same_file(const std::string& one, const std::string& other) {
  std::error_code ignored;
  if (fs::exists(one, ignored)) return fs::is_regular_file(one, ignored) && fs::equivalent(one, other, ignored);
  return !one.empty() && !other.empty() && final_place(one) == final_place(other);
}

}  // namespace rescheck
