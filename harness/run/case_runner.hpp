#pragma once

#include <atomic>
#include <span>
#include <vector>

#include "harness/report/result.hpp"
#include "harness/run/first_contact.hpp"
#include "harness/run/time_limit.hpp"
#include "harness/target/target_pool.hpp"

namespace rescheck {

/// Runs cases of one language on an implementation, for any number of threads. A case is prepared, run, read through
/// the target's habits, and judged.
class CaseRunner {
 public:
  /// Finds a third party's habits, and the probes that work on it. The rules must outlive this. Throws `UserError` when
  /// the implementation cannot be started.
  CaseRunner(Implementation implementation, const RuleBook& rules);

  /// With several engines, the case passes only if it does on each. Any clean error satisfies a case that expects one;
  /// `ErrorCheck` asks for more.
  CaseResult run(const Case& each);

  /// From now on, a failure stands only if it comes back so many times.
  void retry_failures(std::size_t retries) { retries_ = retries; }

  /// With the habits that were found.
  [[nodiscard]] const Implementation& implementation() const { return implementation_; }
  [[nodiscard]] const RuleBook& rules() const { return rules_; }

  /// Whether the target itself reports the final stack.
  [[nodiscard]] bool shows_stack() const { return shows_stack_; }

  [[nodiscard]] TimeLimit& time_limit() { return time_limit_; }

  /// Set when the target got none of the simplest programs right.
  [[nodiscard]] const std::optional<FailedContact>& failed_contact() const { return failed_contact_; }
  /// Whether any case has since ended differently from those programs.
  [[nodiscard]] bool has_shown_life() const { return has_shown_life_; }
  /// Throws `UserError` after a failed contact, with what the target said and the likely cure.
  void require_working_target() const;

 private:
  CaseResult run_with(const Case& each, std::span<const StackProbe> probes);
  Outcome run_in_time(Target& target, Request request, Seconds reference_time);
  bool probe_works(const StackProbe& probe);

  Implementation implementation_;
  const RuleBook& rules_;
  TargetPool pool_;
  const bool shows_stack_ = pool_.borrow()->front()->shows_stack();
  TimeLimit time_limit_{implementation_.timeout};
  std::vector<StackProbe> probes_;
  std::optional<FailedContact> failed_contact_;
  std::size_t retries_ = 0;
  std::atomic<bool> has_shown_life_ = false;
};

/// Whether a case timed out under a limit that earlier hangs had shortened.
bool was_cut_short(const CaseResult& result);

/// The result of a case that was not run.
CaseResult skipped_case(const Case& each, const Implementation& implementation, std::string reason);

}  // namespace rescheck
