#include "interp/core/shared.hpp"

#include <vector>

namespace rescheck {

void free_without_recursion(std::shared_ptr<const void> last_owner) {
  thread_local std::vector<std::shared_ptr<const void>>* waiting = nullptr;
  if (waiting != nullptr) {
    waiting->push_back(std::move(last_owner));
    return;
  }
  std::vector<std::shared_ptr<const void>> queue;
  waiting = &queue;
  last_owner.reset();
  while (!queue.empty()) {
    last_owner = std::move(queue.back());
    queue.pop_back();
    last_owner.reset();
  }
  waiting = nullptr;
}

}  // namespace rescheck
