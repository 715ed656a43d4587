#pragma once

#include <chrono>
#include <optional>

#include "fuzz/campaign/listener.hpp"
#include "fuzz/campaign/source.hpp"
#include "harness/run/suite_runner.hpp"

namespace rescheck::fuzz {

/// Programs that were not run, by the reason.
struct LeftOut {
  /// They leave the implementation a choice.
  std::uint64_t beyond_level = 0;
  /// A plain interpreter might not finish them in time.
  std::uint64_t unfair = 0;
  /// They would only show a known fault again.
  std::uint64_t explained = 0;
  /// The first unfair program that the reference itself gave no result for.
  std::optional<Specimen> without_result = std::nullopt;
};

struct Progress {
  Tally tally;
  LeftOut left_out;
  /// Whether the source has run dry, and every one of its programs has had its turn.
  bool is_exhausted = false;
};

struct Campaign {
  /// It ends after so many programs have been drawn, and starts none after this time.
  std::uint64_t runs = kUnlimited;
  std::optional<std::chrono::steady_clock::time_point> end = std::nullopt;
  std::size_t jobs = 1;
  bool fail_fast = false;
};

/// Compares an implementation with the reference on the source's programs, and reduces each new difference. Time aside,
/// what it finds depends on the source alone, and not on the number of jobs. It ends in good order when a `Deadline`
/// passes. Throws `UserError` and `Interrupted`, and `progress` is up to date even then.
void run_campaign(const Campaign& campaign, ProgramSource& source, Rig& rig, const Suite& suite,
                  const Listener& listener, Progress& progress);

}  // namespace rescheck::fuzz
