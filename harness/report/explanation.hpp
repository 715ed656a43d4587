#pragma once

#include <string>
#include <vector>

#include "harness/report/result.hpp"

namespace rescheck {

/// One labelled part of the account of a failure. The text may have several lines, and holds nothing invisible.
struct Detail {
  enum class Tone { plain, expected, actual };

  std::string label;
  std::string text;
  Tone tone = Tone::plain;
};

/// One respect in which a target did not do what was expected.
struct Contrast {
  std::string_view subject;
  std::string expected;
  /// As a description, it is empty when the target gave nothing to compare.
  std::string actual;
  /// Whether the two are a program's exact bytes, or our descriptions.
  bool is_bytes;
};

std::vector<Contrast> contrasts_in(const Evidence& evidence);

/// The rules, the program, expected against actual, and the command that reruns it.
std::vector<Detail> explain(const Result& result, const CaseResult& failure);

/// The smallest program that shows a cause, with expected against actual.
std::vector<Detail> explain_smallest(const Evidence& evidence);

/// The details as aligned lines of plain text.
std::string format_details(const std::vector<Detail>& details);

/// A count with its noun, as in "1 case" and "2 cases".
std::string count_of(std::size_t count, std::string_view noun);

}  // namespace rescheck
