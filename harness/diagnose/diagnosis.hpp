#pragma once

#include "harness/diagnose/reduction.hpp"
#include "harness/run/suite_runner.hpp"

namespace rescheck {

struct DiagnosisOptions {
  Shrinker shrink;
  std::size_t jobs = 1;
  /// Whether a failure needs to be seen more than once.
  bool is_flaky = false;
  /// Told how many failures have been reduced so far.
  std::function<void(std::size_t)> on_progress = {};
};

/// Runs further programs to establish why the cases of one run failed, and adds what they show to the result: the
/// missing operators, a reduction for each cause, and the verdicts of any cases that the run left out and that could
/// clear a rule. Known failures get no such effort. What it finds does not depend on the number of jobs.
void diagnose(Result& result, const Suite& suite, Rigs& rigs, const DiagnosisOptions& options);

/// The same for one language.
void diagnose(Result& result, const Suite& suite, Rig& rig, const DiagnosisOptions& options);

}  // namespace rescheck
