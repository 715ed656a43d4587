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

/// The rules, the program, expected against actual, and the command that reruns it. Every report shows these.
std::vector<Detail> explain(const Result& result, const CaseResult& failure);

/// The details as aligned lines of plain text.
std::string format_details(const std::vector<Detail>& details);

/// A count with its noun, as in "1 case" and "2 cases".
std::string count_of(std::size_t count, std::string_view noun);

}  // namespace rescheck
