#pragma once

#include <chrono>
#include <exception>
#include <string>

namespace rescheck {

/// Unwinds the stack after a fatal signal, so that processes are ended and temporary files removed.
class Interrupted : public std::exception {
 public:
  explicit Interrupted(int signal) : signal_(signal) {}

  [[nodiscard]] const char* what() const noexcept override { return "interrupted"; }

  /// Such as "SIGTERM".
  [[nodiscard]] std::string signal_name() const;

  /// Ends the process by the signal, as a shell expects.
  [[noreturn]] void die() const;

 private:
  int signal_;
};

/// Unwinds the stack when a `Deadline` has passed.
class OutOfTime : public std::exception {
 public:
  [[nodiscard]] const char* what() const noexcept override { return "out of time"; }
};

/// While one lives, `throw_if_cancelled` throws on every thread once this time has passed. They do not nest.
class Deadline {
 public:
  explicit Deadline(std::chrono::steady_clock::time_point time);
  ~Deadline();
  Deadline(const Deadline&) = delete;
  Deadline& operator=(const Deadline&) = delete;
};

/// From now on, SIGINT, SIGTERM, SIGHUP, SIGQUIT and SIGXCPU only make `throw_if_interrupted` throw.
void defer_fatal_signals();

void throw_if_interrupted();

/// For the waits and runs that a deadline ends too, unlike the writing of a result. Throws `Interrupted` or
/// `OutOfTime`.
void throw_if_cancelled();

/// Lets the work of winding up go on until the next signal.
void forget_interruption();

}  // namespace rescheck
