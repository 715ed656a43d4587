#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "interp/core/limits.hpp"

namespace rescheck {

/// How a run ended. Only `error` is the program's own doing in the eyes of a language.
enum class Status { finished, error, limit, crash, timeout };

std::string_view to_string(Status status);
std::optional<Status> parse_status(std::string_view name);

/// Which character of the program's text something came from, counted in code points.
using Origin = std::uint32_t;

/// The origin of a character that was computed or read from input. It fits 26 bits so that engines can pack it.
inline constexpr Origin kNoOrigin = (Origin{1} << 26) - 1;

constexpr Origin origin_at(std::size_t index) { return index < kNoOrigin ? static_cast<Origin>(index) : kNoOrigin; }

/// Why and where a run stopped early. A third party may leave any part empty.
struct Fault {
  static constexpr std::size_t kMaxLabels = 12;

  std::string kind;
  std::string message;
  /// The operator that was running, as the program spelt it.
  std::string name;
  Origin origin = kNoOrigin;
  /// Where the name starts in the running block.
  std::size_t offset = 0;
  /// The running block's text, kept only when there is no origin to point at.
  std::u32string block;
  /// The innermost labelled blocks under way, innermost first, and how many there are in all.
  std::vector<std::string> labels;
  std::size_t label_count = 0;
  /// What the language calls a block with a label. Always a literal.
  std::string_view label_noun = "block labelled";
  /// Only our own engines say which limit stopped them.
  Limit limit = Limit::none;

  /// Adds the next label on the way out.
  void add_label(std::string_view label) {
    if (++label_count <= kMaxLabels) labels.emplace_back(label);
  }
};

/// What is given to a target.
struct Program {
  struct File {
    std::string path;
    std::string content;

    bool operator==(const File&) const = default;
  };

  std::string code;
  std::string input;
  /// Files beside the program, by relative path.
  std::vector<File> files;

  bool operator==(const Program&) const = default;
};

/// What comes out of a target.
struct Outcome {
  Status status = Status::finished;
  std::string output;
  /// The final stack, when the run finished and the target can show it.
  std::optional<std::string> stack;
  Fault fault;
  /// What the target had to say for itself, such as its standard error.
  std::string diagnostics;
  /// Only of a plain command that exited by itself.
  std::optional<int> exit_status = std::nullopt;

  /// In all that a case judges, but for the kind of an error.
  [[nodiscard]] bool ends_like(const Outcome& other) const {
    return status == other.status && output == other.output && stack == other.stack;
  }
};

}  // namespace rescheck
