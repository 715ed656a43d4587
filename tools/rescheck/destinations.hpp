#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "tools/rescheck/file_kind.hpp"

namespace rescheck {

inline constexpr std::string_view kStandardOutput = "-";

/// A file that an option asks for.
struct Destination {
  std::string_view option;
  std::string path;
  /// The one kind of our files that it may replace.
  FileKind kind;
};

/// Where a command's files go, and where its words to the user then go.
class Destinations {
 public:
  /// Those with an empty path were not asked for. Throws `UserError` if one cannot be written, or would replace an
  /// input, another of them, or a file of ours of another kind.
  Destinations(std::vector<Destination> destinations, const std::vector<std::string>& inputs);

  /// To standard output, or to standard error when a file goes there.
  void say(std::string_view text) const;
  [[nodiscard]] bool says_to_terminal() const;

 private:
  bool takes_standard_output_ = false;
};

/// Replaces a file whole, or writes to standard output. Throws `UserError`.
void write_destination(const std::string& path, std::string_view bytes);

/// Whether a path names a regular file, which can be written more than once.
bool is_plain_file(const std::string& path);

/// Whether writing to one path would change what the other holds, now or once it is made.
bool is_same_file(const std::string& one, const std::string& other);

}  // namespace rescheck
