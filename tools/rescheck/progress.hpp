#pragma once

#include <unistd.h>

#include <chrono>
#include <cstdio>
#include <string>

namespace rescheck {

/// One line that is rewritten in place and erased at the end. It shows only when a person is watching both streams.
class ProgressLine {
 public:
  ProgressLine() = default;
  ~ProgressLine() { clear(); }
  ProgressLine(const ProgressLine&) = delete;
  ProgressLine& operator=(const ProgressLine&) = delete;

  void show(const std::string& text) {
    constexpr std::chrono::milliseconds kInterval(100);
    const auto now = std::chrono::steady_clock::now();
    if (!is_watched_ || now - shown_at_ < kInterval) return;
    shown_at_ = now;
    std::fprintf(stderr, "\r\033[K%s", text.c_str());
  }

  void clear() const {
    if (is_watched_) std::fputs("\r\033[K", stderr);
  }

 private:
  bool is_watched_ = isatty(STDOUT_FILENO) != 0 && isatty(STDERR_FILENO) != 0;
  std::chrono::steady_clock::time_point shown_at_;
};

}  // namespace rescheck
