#pragma once

#include <string>
#include <string_view>

#include "harness/habits/printout.hpp"
#include "harness/suite/case.hpp"

namespace rescheck {

/// All that is known beforehand about what one run should show.
struct Forecast {
  Expectation expected;
  /// The expected output and, after it, the expected stack if a probe prints that.
  Printout printout;
  bool is_probed = false;
  /// Whether the program that runs leaves items on the stack.
  bool leaves_items = false;
};

/// An outcome as it would be without the target's habits, and what to compare it with. From their first real
/// difference on, both are in the target's own spelling.
struct Reading {
  Expectation expected;
  Outcome actual;
};

Reading read_through(const Habits& habits, const Forecast& forecast, Outcome outcome);

/// The output with plain line feeds and no banner.
std::string after_banner(const Habits& habits, std::string output);

/// Whether the first line of some text is prose rather than what a program printed.
bool looks_like_message(std::string_view text);

}  // namespace rescheck
