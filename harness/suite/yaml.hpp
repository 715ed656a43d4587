#pragma once

#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

namespace rescheck {

/// A YAML value with aliases expanded, which remembers how it was written.
struct YamlNode {
  enum class Kind { null, scalar, list, map };

  Kind kind = Kind::null;
  std::size_t line = 1;
  /// A scalar's text, or the decoded bytes of a `!!binary` one.
  std::string text;
  /// Whether a scalar was quoted, a block or `!!binary`, with no anchor, so that no part of it was taken for syntax.
  bool is_verbatim = false;
  /// A list's items, or a map's keys and values in turn. Repeated keys are all there.
  std::vector<YamlNode> children;
};

inline constexpr std::string_view kQuotingCure =
    "put all of it between single quotes, doubling each ' inside, or in a block that starts with |-";

/// Throws `UserError` with the place in front of the message.
[[noreturn]] void fail_at(std::string_view file, std::size_t line, std::string_view message);

/// Parses the bytes of a file that holds one document. Throws `UserError`.
YamlNode parse_yaml(std::string_view bytes, std::string_view file);

}  // namespace rescheck
