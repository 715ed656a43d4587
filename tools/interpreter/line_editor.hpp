#pragma once

#include <histedit.h>

#include <memory>
#include <optional>
#include <string>

namespace rescheck {

/// Reads lines from the terminal, with editing and a history that is kept in `~/.NAME_history`.
class LineEditor {
 public:
  explicit LineEditor(const std::string& name);
  LineEditor(const LineEditor&) = delete;
  LineEditor& operator=(const LineEditor&) = delete;

  /// The next line without its line end, empty if a signal cancelled it, and nothing at the end of input.
  std::optional<std::string> read_line();

 private:
  static char* prompt_of(EditLine* editor);

  std::string prompt_;
  std::string history_file_;
  std::unique_ptr<History, void (*)(History*)> history_;
  std::unique_ptr<EditLine, void (*)(EditLine*)> editor_;
};

}  // namespace rescheck
