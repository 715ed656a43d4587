#pragma once

#include <memory>
#include <mutex>
#include <vector>

#include "harness/target/target.hpp"

namespace rescheck {

/// Lends an implementation's targets to any number of threads, and starts more only when all are busy.
class TargetPool {
 public:
  /// As `make_targets` gives them.
  using Targets = std::vector<std::unique_ptr<Target>>;
  /// They return to the pool with the last copy of this.
  using Loan = std::shared_ptr<const Targets>;

  /// Both must outlive it.
  TargetPool(const Implementation& implementation, const Language& language)
      : implementation_(implementation), language_(language) {}

  /// Throws `UserError` when a target cannot be started.
  Loan borrow();

 private:
  const Implementation& implementation_;
  const Language& language_;
  std::mutex mutex_;
  std::vector<std::unique_ptr<Targets>> idle_;
};

}  // namespace rescheck
