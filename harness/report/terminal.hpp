#pragma once

#include <string>

#include "harness/report/result.hpp"

namespace rescheck {

struct TerminalStyle {
  bool colour = false;
  /// Shows every failure in full, and names every skipped case.
  bool verbose = false;
};

/// The habits, the failures by cause, the missing operators, what was skipped and why, the scores, and last the summary
/// line.
std::string render_terminal(const Result& result, const TerminalStyle& style);

}  // namespace rescheck
