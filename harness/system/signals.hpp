#pragma once

#include <exception>

namespace rescheck {

/// Unwinds the stack after a fatal signal, so that processes are ended and temporary files removed.
class Interrupted : public std::exception {
 public:
  explicit Interrupted(int signal) : signal_(signal) {}

  [[nodiscard]] const char* what() const noexcept override { return "interrupted"; }

  /// Ends the process by the signal, as a shell expects.
  [[noreturn]] void die() const;

 private:
  int signal_;
};

/// From now on, SIGINT, SIGTERM, SIGHUP and SIGQUIT only make `throw_if_interrupted` throw.
void defer_fatal_signals();

void throw_if_interrupted();

}  // namespace rescheck
