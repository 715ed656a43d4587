#include "harness/target/target_pool.hpp"

namespace rescheck {

TargetPool::Loan TargetPool::borrow() {
  std::unique_ptr<Targets> targets;
  if (const std::lock_guard lock(mutex_); !idle_.empty()) {
    targets = std::move(idle_.back());
    idle_.pop_back();
  }
  if (!targets) targets = std::make_unique<Targets>(make_targets(implementation_, language_));
  const auto give_back = [this](Targets* returned) {
    const std::lock_guard lock(mutex_);
    idle_.emplace_back(returned);
  };
  return std::shared_ptr<Targets>(targets.release(), give_back);
}

}  // namespace rescheck
