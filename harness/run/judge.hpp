#pragma once

#include <string>

#include "harness/report/result.hpp"

namespace rescheck {

struct Judgement {
  Verdict verdict;
  std::string reason;
};

/// Compares an outcome with an expectation, byte for byte. The kind of an error is compared only on request, and only
/// when the target has named one.
Judgement judge(const Expectation& expected, const Outcome& actual, bool compares_error_kind);

}  // namespace rescheck
