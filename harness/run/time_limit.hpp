#pragma once

#include <cstddef>
#include <mutex>
#include <optional>

#include "harness/system/process.hpp"

namespace rescheck {

/// How long a target gets for a program. That is the whole time-out until it has hung a few times, and then several
/// times what its finished programs suggest. For any number of threads.
class TimeLimit {
 public:
  explicit TimeLimit(Seconds timeout) : timeout_(timeout) {}

  /// Waits out this many more hangs in full. Until the first call, it waits out all of them.
  void shorten_after(std::size_t hangs);

  /// Goes back to waiting out every hang.
  void wait_in_full();

  /// `reference_time` is how long our reference took, which tells a heavy program from a light one.
  [[nodiscard]] Seconds for_program(Seconds reference_time) const;

  void record_hang();
  void record_ending(Seconds taken, Seconds reference_time);

 private:
  const Seconds timeout_;
  mutable std::mutex mutex_;
  std::optional<std::size_t> hangs_to_wait_out_;
  std::size_t hangs_ = 0;
  /// The longest that a run took, beyond the allowance for its program's weight.
  std::optional<Seconds> slowest_;
};

}  // namespace rescheck
