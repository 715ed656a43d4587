#include "tools/rescheck/progress.hpp"

#include <unistd.h>

#include <algorithm>
#include <cstdio>

namespace rescheck {
namespace {

constexpr std::chrono::milliseconds kRedrawInterval(100);
// In a log, the lines grow further apart as the run grows longer.
constexpr std::chrono::seconds kShortestLogInterval(5);
constexpr std::chrono::seconds kLongestLogInterval(30);

}  // namespace

ProgressLine::ProgressLine()
    : is_watched_(isatty(STDOUT_FILENO) != 0 && isatty(STDERR_FILENO) != 0),
      due_(is_watched_ ? start_ : start_ + kShortestLogInterval) {}

void ProgressLine::show(const std::string& text) {
  const auto now = Clock::now();
  if (now < due_) return;
  if (is_watched_) {
    due_ = now + kRedrawInterval;
    std::fprintf(stderr, "\r\033[K%s", text.c_str());
    return;
  }
  const auto elapsed = std::chrono::round<std::chrono::seconds>(now - start_);
  due_ = now + std::clamp(elapsed / 4, kShortestLogInterval, kLongestLogInterval);
  std::fprintf(stderr, "[%s s] %s\n", std::to_string(elapsed.count()).c_str(), text.c_str());
}

void ProgressLine::clear() const {
  if (is_watched_) std::fputs("\r\033[K", stderr);
}

}  // namespace rescheck
