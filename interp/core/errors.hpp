#pragma once

#include <stdexcept>
#include <string>
#include <string_view>

#include "interp/core/outcome.hpp"

namespace rescheck {

/// Thrown inside an engine to end a run early. `Session::run` turns it into its result.
class Stop : public std::runtime_error {
 public:
  Stop(Status status, std::string_view kind, const std::string& message, Limit limit = Limit::none)
      : std::runtime_error(message), status_(status), kind_(kind), limit_(limit) {}

  [[nodiscard]] Status status() const { return status_; }
  [[nodiscard]] std::string_view kind() const { return kind_; }

  /// Writes why the run stopped into a fault that may already say where.
  void describe_in(Fault& fault) const {
    fault.kind = kind_;
    fault.message = what();
    fault.limit = limit_;
  }

 private:
  Status status_;
  std::string_view kind_;  // Always a literal.
  Limit limit_;
};

/// The program broke a rule of its language.
class ProgramError : public Stop {
 public:
  ProgramError(std::string_view kind, const std::string& message) : Stop(Status::error, kind, message) {}
};

/// The program ran out of something, which no language counts as an error.
class LimitReached : public Stop {
 public:
  explicit LimitReached(const std::string& message, Limit limit = Limit::none)
      : Stop(Status::limit, "limit", message, limit) {}
};

/// Something the user gave us cannot be used. The message names the cause and, where there is one, the cure.
class UserError : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

}  // namespace rescheck
