#pragma once

#include <algorithm>
#include <cstdint>
#include <functional>
#include <utility>

#include "interp/core/limits.hpp"

namespace rescheck {

/// Called now and then during a run. It may throw to end it.
using Poll = std::function<void()>;

/// Counts a run's steps against its limit, and polls at intervals.
class StepMeter {
 public:
  StepMeter(std::uint64_t limit, std::uint64_t poll_interval, Poll poll)
      : limit_(limit), poll_interval_(poll_interval), poll_(std::move(poll)) {}

  void restart() { spent_ = next_check_ = 0; }

  void spend(std::uint64_t steps = 1) {
    spent_ += steps;
    if (spent_ > next_check_) check();
  }

  [[nodiscard]] std::uint64_t spent() const { return spent_; }

  /// How many steps can be spent before `spend` has anything to do, for an engine that counts in a register.
  [[nodiscard]] std::uint64_t until_check() const { return next_check_ - std::min(spent_, next_check_); }

 private:
  void check() {
    if (spent_ > limit_) reach_step_limit(limit_);
    next_check_ = spent_ + std::min(poll_interval_, limit_ - spent_);
    if (poll_) poll_();
  }

  std::uint64_t limit_;
  std::uint64_t poll_interval_;
  Poll poll_;
  std::uint64_t spent_ = 0;
  std::uint64_t next_check_ = 0;
};

}  // namespace rescheck
