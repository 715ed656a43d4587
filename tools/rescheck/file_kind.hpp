#pragma once

#include <string>
#include <string_view>

namespace rescheck {

/// A finding is a case file that `fuzz` or `reduce` wrote.
enum class FileKind {
  other,
  program,
  case_file,
  finding,
  rules,
  manifest,
  language,
  known_failures,
  json,
  junit,
  tap,
  html,
  badge
};

/// What a regular file plainly is, from its start and its name. It need not be valid. A report counts as one only under
/// the extension of its format, since a name such as `out` may be used for each in turn.
FileKind kind_of_file(const std::string& path);

/// Such as "a case file".
std::string_view describe(FileKind kind);

}  // namespace rescheck
