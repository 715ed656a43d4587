#include "harness/run/time_limit.hpp"

#include <algorithm>

namespace rescheck {
namespace {

constexpr Seconds kShortestLimit(0.2);
constexpr double kMarginOverSlowest = 5;
constexpr double kSlowdownOverReference = 200;
// Until a program has ended, the target may just be slow to start.
constexpr std::size_t kMoreHangsWithNoEnding = 6;

}  // namespace

void TimeLimit::shorten_after(std::size_t hangs) {
  const std::lock_guard lock(mutex_);
  hangs_to_wait_out_ = hangs;
  hangs_ = 0;
}

void TimeLimit::wait_in_full() {
  const std::lock_guard lock(mutex_);
  hangs_to_wait_out_.reset();
}

Seconds TimeLimit::for_program(Seconds reference_time) const {
  const std::lock_guard lock(mutex_);
  if (!hangs_to_wait_out_ || hangs_ < *hangs_to_wait_out_ + (slowest_ ? 0 : kMoreHangsWithNoEnding)) return timeout_;
  return std::min(timeout_, kShortestLimit + kMarginOverSlowest * slowest_.value_or(Seconds(0)) +
                                kSlowdownOverReference * reference_time);
}

void TimeLimit::record_hang() {
  const std::lock_guard lock(mutex_);
  ++hangs_;
}

void TimeLimit::record_ending(Seconds taken, Seconds reference_time) {
  const std::lock_guard lock(mutex_);
  // A tenth of the allowance, so that a target which uses all of it still has a margin.
  slowest_ = std::max(slowest_.value_or(Seconds(0)), taken - kSlowdownOverReference / 10 * reference_time);
}

}  // namespace rescheck
