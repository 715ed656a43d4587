#include "harness/run/confirmation.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <set>

#include "harness/report/explanation.hpp"
#include "harness/run/case_runner.hpp"

namespace rescheck {
namespace {

constexpr std::size_t kSampledFailures = 100;
constexpr std::size_t kSampledTimeouts = 5;
// A few failures are cheap to try several times, and one try would often miss that they come and go.
constexpr std::size_t kTriesOfFewFailures = 5;
// A failure that comes half of the time lasts through this many tries once in a thousand.
constexpr std::size_t kTriesOnFlakyTarget = 10;
// Chance is ruled out by enough runs alone that this many would have failed, within these bounds.
constexpr std::size_t kFailuresExpectedByChance = 8;
constexpr std::size_t kMostRunsAlone = 400;
constexpr Seconds kLongestTimeAlone(10);

bool has_timed_out(const CaseResult& each) { return each.verdict == Verdict::timeout; }

/// A run that was stopped has printed more or less, by chance.
bool fails_alike(const CaseResult& one, const CaseResult& other) {
  const auto was_stopped = [](const CaseResult& each) { return has_timed_out(each) || each.verdict == Verdict::limit; };
  if (was_stopped(one) || was_stopped(other)) return was_stopped(one) && was_stopped(other);
  return one.evidence->actual.ends_like(other.evidence->actual);
}

std::vector<CaseResult*> evenly_spaced(const std::vector<CaseResult*>& cases, std::size_t most) {
  std::vector<CaseResult*> chosen(std::min(most, cases.size()));
  for (std::size_t index = 0; index < chosen.size(); ++index)
    chosen[index] = cases[index * cases.size() / chosen.size()];
  return chosen;
}

class Confirmation {
 public:
  Confirmation(const std::vector<CaseResult*>& failures, bool ran_in_parallel, const RunAlone& run_alone,
               Steadiness& steadiness)
      : failures_(failures), ran_in_parallel_(ran_in_parallel), run_alone_(run_alone), steadiness_(steadiness) {}

  void run(std::size_t cases_run) {
    try_sample();
    if (!has_seen_a_change_) return;
    for (CaseResult* each : failures_) {
      if (!tried_.contains(each)) try_again(*each, 1);
    }
    if (!steadiness_.is_flaky) rule_out_chance(cases_run);
    if (steadiness_.is_flaky) {
      mark_flaky_cases();
    } else {
      steadiness_.passed_alone += passed_alone_.size();
      steadiness_.timed_out_in_parallel +=
          std::ranges::count_if(passed_alone_, [](const Reprieve& each) { return has_timed_out(each.failure); });
    }
    steadiness_.varying +=
        std::ranges::count_if(varying_, [](auto* each) { return misbehaves(each->verdict) && !each->is_flaky; });
  }

 private:
  /// A case that now counts as a pass, and how it failed at first.
  struct Reprieve {
    CaseResult* place;
    CaseResult failure;
  };

  void try_sample() {
    std::vector<CaseResult*> timeouts;
    std::vector<CaseResult*> others;
    for (CaseResult* each : failures_) (has_timed_out(*each) ? timeouts : others).push_back(each);
    for (CaseResult* each : evenly_spaced(others, kSampledFailures))
      try_again(*each, std::clamp<std::size_t>(kSampledFailures / others.size(), 1, kTriesOfFewFailures));
    // The one that is waited out in full should be one that has not had its whole time yet.
    std::stable_partition(timeouts.begin(), timeouts.end(), [](auto* each) { return was_cut_short(*each); });
    for (CaseResult* each : evenly_spaced(timeouts, kSampledTimeouts)) try_again(*each, 1);
  }

  /// Ends at the first pass.
  void try_again(CaseResult& failure, std::size_t tries) {
    bool has_failed_alone = !tried_.insert(&failure).second || (!ran_in_parallel_ && !was_cut_short(failure));
    for (; tries > 0; --tries) {
      CaseResult again = run_alone_(failure);
      if (!misbehaves(again.verdict)) return take_pass(failure, std::move(again), has_failed_alone);
      if (!fails_alike(failure, again)) {
        has_seen_a_change_ = true;
        if (has_failed_alone) {
          varying_.insert(&failure);
        } else {
          failure = std::move(again);
          ++tries;
        }
      }
      has_failed_alone = true;
    }
  }

  void take_pass(CaseResult& failure, CaseResult pass, bool has_failed_alone) {
    has_seen_a_change_ = true;
    if (has_failed_alone) {
      failure.is_flaky = steadiness_.is_flaky = true;
      return;
    }
    // One that was cut short may only have needed more time.
    if (!was_cut_short(failure)) passed_alone_.push_back({&failure, failure});
    failure = std::move(pass);
  }

  /// A target that fails at random also passes alone, most of the time.
  void rule_out_chance(std::size_t cases_run) {
    if (passed_alone_.empty()) return;
    const std::size_t runs = std::min(kMostRunsAlone, kFailuresExpectedByChance * cases_run / passed_alone_.size());
    const auto deadline = std::chrono::steady_clock::now() + kLongestTimeAlone;
    for (std::size_t count = 0; count < runs && !steadiness_.is_flaky; ++count) {
      if (std::chrono::steady_clock::now() > deadline) return;
      steadiness_.is_flaky = misbehaves(run_alone_(passed_alone_[count % passed_alone_.size()].failure).verdict);
    }
  }

  void mark_flaky_cases() {
    for (Reprieve& each : passed_alone_) {
      *each.place = std::move(each.failure);
      each.place->is_flaky = true;
    }
    for (CaseResult* each : failures_) {
      if (misbehaves(each->verdict) && !each->is_flaky)
        try_again(*each, has_timed_out(*each) ? 2 : kTriesOnFlakyTarget);
    }
  }

  const std::vector<CaseResult*>& failures_;
  const bool ran_in_parallel_;
  const RunAlone& run_alone_;
  Steadiness& steadiness_;
  std::set<const CaseResult*> tried_;
  std::set<const CaseResult*> varying_;
  std::vector<Reprieve> passed_alone_;
  bool has_seen_a_change_ = false;
};

}  // namespace

std::vector<std::string> Steadiness::notes(std::size_t jobs) const {
  std::vector<std::string> notes;
  if (passed_alone > 0) {
    const bool is_overloaded = 2 * timed_out_in_parallel > passed_alone;
    notes.push_back(fmt::format("{} {} in parallel (--jobs {}) and then passed alone, so no rule is blamed. {}",
                                count_of(passed_alone, "case"), is_overloaded ? "timed out" : "failed", jobs,
                                is_overloaded ? "The machine was too busy: use fewer --jobs, or a longer --timeout."
                                              : kCureForParallelTrouble));
  }
  if (varying > 0) {
    notes.push_back(fmt::format("The target is flaky: in {} that it always fails, its answer changes from run to run.",
                                count_of(varying, "case")));
  }
  return notes;
}

void confirm_failures(const std::vector<CaseResult*>& failures, bool ran_in_parallel, std::size_t cases_run,
                      const RunAlone& run_alone, Steadiness& steadiness) {
  Confirmation(failures, ran_in_parallel, run_alone, steadiness).run(cases_run);
}

}  // namespace rescheck
