#pragma once

#include <chrono>
#include <functional>
#include <string_view>

#include "interp/core/engine.hpp"

namespace rescheck {

/// Connects a session to the process's standard input and output.
class Console {
 public:
  explicit Console(const Limits& limits);

  /// `interrupt` is polled during a run and when a signal cuts a read short. It may throw `Stop`.
  void watch_for(Poll interrupt) { interrupt_ = std::move(interrupt); }

  Environment& environment() { return environment_; }

  /// Writes a message to standard error, after everything that the program has printed.
  void tell(std::string_view message);

  /// Starts a new line of output, unless the program has just done so.
  void end_line();

 private:
  std::string read_some();
  void write_out(std::string_view bytes);
  void poll();

  Poll interrupt_;
  Input input_;
  Output output_;
  Environment environment_;
  std::chrono::steady_clock::time_point last_flush_;
  bool at_line_start_ = true;
};

}  // namespace rescheck
