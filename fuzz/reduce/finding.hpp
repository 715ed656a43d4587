#pragma once

#include <chrono>
#include <functional>

#include "fuzz/examine/examiner.hpp"
#include "fuzz/reduce/reproduction.hpp"

namespace rescheck::fuzz {

/// A program on which an implementation differs from the reference.
struct Finding {
  Specimen specimen;
  Comparison difference;
  bool is_reproducible = true;
  /// Whether the difference comes back only some of the time.
  bool is_flaky = false;
  /// Whether time ran out before its reduction ended.
  bool is_unfinished = false;
};

/// What a reduction keeps. One fault may show as a hang, an error and a wrong result, and letting the kind change leads
/// all three to the same program.
enum class Hold { same_kind, any_difference };

struct ReductionOptions {
  Hold hold;
  Seconds patience;
  /// Told of the best finding so far, whenever that changes.
  std::function<void(const Finding&)> on_step;
  /// Called before each candidate.
  std::function<void()> on_progress;
};

/// Reduces a finding as far as its difference can be confirmed, given how it has been seen to come back.
Finding reduce_finding(Examiner& examiner, Finding finding, const Reproduction& reproduction,
                       const ReductionOptions& options);

/// The finding as a case, with the difference in its note.
Case case_for(const Finding& finding, std::string id, std::vector<std::string> rules);

}  // namespace rescheck::fuzz
