#pragma once

#include <functional>
#include <optional>

#include "fuzz/reduce/finding.hpp"

namespace rescheck::fuzz {

struct Progress {
  Tally tally;
  /// Programs that were not run: they leave the implementation a choice, or would only show a known fault again.
  std::uint64_t beyond_level = 0;
  std::uint64_t explained = 0;
  std::size_t findings = 0;
};

struct Campaign {
  std::uint64_t seed = 0;
  /// It ends after so many programs have been generated, or after this time.
  std::uint64_t runs = kUnlimited;
  std::optional<Seconds> time;
  std::size_t jobs = 1;
  bool fail_fast = false;
  /// These are called by one thread at a time. A finding comes with the rules that are blamed for it.
  std::function<void(const Progress&)> on_progress;
  std::function<void(const Finding&, const std::vector<std::string>& rules)> on_finding;
};

/// Compares an implementation with the reference on generated programs, and reduces each new difference. Time aside,
/// what it finds depends on the seed alone, and not on the number of jobs. Throws `UserError` and `Interrupted`.
Progress run_campaign(const Campaign& campaign, const Implementation& implementation, const RuleBook& rules);

}  // namespace rescheck::fuzz
