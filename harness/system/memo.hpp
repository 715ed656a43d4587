#pragma once

#include <map>
#include <mutex>
#include <optional>
#include <string>

namespace rescheck {

/// Works each value out once, however many threads ask for it.
template <class Value>
class Memo {
 public:
  template <class Compute>
  const Value& get(const std::string& key, Compute compute) {
    Slot& slot = slot_for(key);
    const std::lock_guard lock(slot.mutex);
    if (!slot.value) slot.value = compute();
    return *slot.value;
  }

  /// No other thread may be using it.
  void clear() { slots_.clear(); }

 private:
  struct Slot {
    std::mutex mutex;
    std::optional<Value> value;
  };

  Slot& slot_for(const std::string& key) {
    const std::lock_guard lock(mutex_);
    return slots_[key];
  }

  std::mutex mutex_;
  std::map<std::string, Slot> slots_;
};

}  // namespace rescheck
