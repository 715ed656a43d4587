#pragma once

#include <chrono>
#include <string>

namespace rescheck {

/// Tells on standard error how far a command has got. When a person is watching both streams, that is one line, which
/// is rewritten in place and erased at the end. Otherwise it is a new line now and then, and none in a short run.
class ProgressLine {
 public:
  ProgressLine();
  ~ProgressLine() { clear(); }
  ProgressLine(const ProgressLine&) = delete;
  ProgressLine& operator=(const ProgressLine&) = delete;

  void show(const std::string& text);
  void clear() const;

 private:
  using Clock = std::chrono::steady_clock;

  const bool is_watched_;
  const Clock::time_point start_ = Clock::now();
  Clock::time_point due_;
};

}  // namespace rescheck
