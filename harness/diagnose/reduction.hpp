#pragma once

#include <functional>
#include <optional>

#include "harness/diagnose/experiments.hpp"

namespace rescheck {

/// Shrinks a program for as long as `is_interesting` accepts something simpler, or until `is_over`. That takes more
/// knowledge of a language than the harness has, so the fuzzer supplies it.
using Shrinker =
    std::function<void(const Language&, const Program&, const std::function<bool(const Program&)>& is_interesting,
                       const std::function<bool()>& is_over)>;

/// What a reduction is to find out, and what is known so far.
struct Inquiry {
  std::string suspect;
  /// The rules that have a failing case. A smaller program may not bring in one of these.
  RuleSet accused;
  /// The other rules that are taken to be broken. Once a smaller program has shed one, it stays out.
  RuleSet confirmed;
};

/// Looks for the smallest part of a failing case that still fails, within a fixed number of runs. It starts from the
/// case's rewritten form if that has failed. Gives nothing if the case is too heavy, or disagrees with the reference.
std::optional<Reduction> reduce_failure(Experiments& experiments, const Shrinker& shrink, const Case& each,
                                        const CaseResult& failure, const Inquiry& inquiry);

}  // namespace rescheck
