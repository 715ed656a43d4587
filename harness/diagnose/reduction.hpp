#pragma once

#include <functional>
#include <optional>
#include <set>

#include "harness/run/case_runner.hpp"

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
  std::set<std::string> accused;
  /// The rules that other reductions have confirmed. They are kept out where the case fails without them.
  std::set<std::string> confirmed;
};

/// The program of a failing case, in a form that still fails and relies on none of these rules: without its probe, or
/// printing its top items instead.
std::optional<CaseResult> failure_without(CaseRunner& runner, const Program& program,
                                          const std::set<std::string>& rules);

/// Looks for the smallest part of a failing case that still fails, within a fixed number of runs. Gives nothing if the
/// case is too heavy, or disagrees with the reference.
std::optional<Reduction> reduce_failure(CaseRunner& runner, const Shrinker& shrink, const Case& each,
                                        const CaseResult& failure, const Inquiry& inquiry);

}  // namespace rescheck
