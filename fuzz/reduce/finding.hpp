#pragma once

#include <chrono>
#include <functional>

#include "fuzz/oracle/examiner.hpp"

namespace rescheck::fuzz {

/// A program on which an implementation differs from the reference.
struct Finding {
  Specimen specimen;
  Comparison difference;
  bool is_reproducible = true;
};

/// What a reduction keeps. One fault may show as a hang, an error and a wrong result, and letting the kind change leads
/// all three to the same program.
enum class Hold { same_kind, any_difference };

/// Runs the program again, and if it differs again, reduces it. Programs that
/// `is_off_limits` are not tried, which keeps it from slipping over to a cause that is known already.
Finding reduce_finding(Examiner& examiner, Finding finding, Hold hold, Seconds patience,
                       const std::function<bool(const Specimen&)>& is_off_limits);

/// The finding as a case, with the difference in its note.
Case case_for(const Finding& finding, std::string id, std::vector<std::string> rules);

}  // namespace rescheck::fuzz
