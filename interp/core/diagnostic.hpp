#pragma once

#include <string>
#include <vector>

#include "interp/core/engine.hpp"
#include "interp/core/source.hpp"

namespace rescheck {

/// Turns the origins of one source into messages for people.
class Diagnostics {
 public:
  explicit Diagnostics(const Source& source);

  /// Adds more text as a line of its own. Its origins follow straight on, as those of a session do.
  void add_line(std::string_view code);

  /// The place, kind and cause, the line with a caret, and the labelled blocks under way. Ends with a newline.
  [[nodiscard]] std::string describe(const Fault& fault) const;

  /// One line of a trace. Ends with a newline.
  [[nodiscard]] std::string describe(const TraceStep& step) const;

 private:
  [[nodiscard]] std::size_t line_of(Origin origin) const;
  [[nodiscard]] std::string line_and_column(Origin origin) const;

  std::string name_;
  std::u32string text_;
  std::size_t first_line_;
  std::vector<std::size_t> line_starts_;
};

}  // namespace rescheck
