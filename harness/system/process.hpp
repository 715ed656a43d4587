#pragma once

#include <chrono>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "harness/system/spawn.hpp"
#include "interp/core/limits.hpp"

namespace rescheck {

using Seconds = std::chrono::duration<double>;

/// What one exchange with a process may take.
struct Bounds {
  Seconds time;
  std::uint64_t output_bytes = kUnlimited;
  /// Resident, and summed over the process's family. It is sampled, so a fast allocator overshoots a little.
  std::uint64_t memory_bytes = kUnlimited;
};

struct ExitStatus {
  /// The exit code, or nothing when a signal ended the process.
  std::optional<int> code;
  int signal = 0;

  [[nodiscard]] std::string describe() const;
};

/// A child in a session of its own, with pipes for its standard streams. The destructor kills it and its descendants.
/// Every wait is bounded, and throws soon after a deferred signal or a deadline. SIGPIPE is ignored from the first use.
class Process {
 public:
  enum class Event { exited, wrote_line, timed_out, too_much_output, too_much_memory };

  /// Throws `UserError` when the program cannot be started.
  explicit Process(const Command& command);
  ~Process();
  Process(const Process&) = delete;
  Process& operator=(const Process&) = delete;

  /// Offers the input and closes it, and waits for the exit. A descendant that still holds a pipe is not waited for.
  Event run_to_exit(std::string_view input, const Bounds& bounds);

  /// Offers the input, and waits until `output` holds a line feed.
  Event run_to_line(std::string_view input, const Bounds& bounds);

  /// Whether it is still running, and has written nothing that the caller has not removed.
  bool is_idle();

  /// Standard output that the caller has not removed yet.
  std::string& output() { return output_; }

  /// The start and the end of what was written to standard error since the last call.
  std::string take_errors();

  /// Valid after `Event::exited`.
  [[nodiscard]] const ExitStatus& exit_status() const { return *exit_status_; }

 private:
  Event exchange(std::string_view input, bool until_line, const Bounds& bounds);
  void wait_and_transfer(std::string_view& input, Seconds longest);
  bool read_output();
  bool read_errors();
  bool has_exited();
  void drain(const Bounds& bounds);
  [[nodiscard]] std::uint64_t resident_bytes() const;

  Child child_;
  std::string output_;
  std::string errors_;
  std::optional<ExitStatus> exit_status_;
};

}  // namespace rescheck
