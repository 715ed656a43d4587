#pragma once

#include <memory>
#include <utility>

#include "interp/core/memory_meter.hpp"

namespace rescheck {

/// Frees an object, and queues whatever that frees in turn, so that no depth of nesting can overflow the native stack.
void free_without_recursion(std::shared_ptr<const void> last_owner);

/// A `T` that behaves as a value. Copies share it until one of them is changed.
template <class T>
class Shared {
 public:
  explicit Shared(T value) : object_(std::allocate_shared<T>(Metered<T>(), std::move(value))) {}
  Shared(const Shared&) = default;
  Shared(Shared&&) noexcept = default;
  Shared& operator=(Shared other) noexcept {
    object_.swap(other.object_);
    return *this;
  }
  ~Shared() {
    if (object_.use_count() == 1) free_without_recursion(std::move(object_));
  }

  const T& operator*() const { return *object_; }
  const T* operator->() const { return object_.get(); }

  [[nodiscard]] bool is_shared() const { return object_.use_count() > 1; }

  T& change() {
    if (is_shared()) *this = Shared(*object_);
    return *object_;
  }

 private:
  std::shared_ptr<T> object_;
};

}  // namespace rescheck
