#pragma once

#include <cstddef>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "harness/target/implementation.hpp"
#include "interp/core/outcome.hpp"

namespace rescheck {

/// How far past the expected length a target may print before it is stopped.
inline constexpr std::uint64_t kSpareOutputBytes = kMebibyte;

struct Request {
  const Program& program;
  bool wants_stack = false;
  /// The length of the right output and stack. It sets our own cap, and is never sent.
  std::size_t expected_bytes = 0;
  /// In place of the implementation's time-out.
  std::optional<Seconds> time = std::nullopt;

  [[nodiscard]] std::uint64_t output_cap() const { return expected_bytes + kSpareOutputBytes; }
};

/// Something that runs programs of one language, for one thread at a time.
class Target {
 public:
  virtual ~Target() = default;

  /// Whatever the program does to the target ends in an outcome. Throws `UserError` only if the target cannot start.
  virtual Outcome run(const Request& request) = 0;

  /// Whether its outcomes have a final stack.
  [[nodiscard]] virtual bool shows_stack() const = 0;

  /// Why this program cannot be given to it, or empty.
  [[nodiscard]] virtual std::string obstacle(const Program& /*program*/) const { return {}; }

  /// Which part of the implementation this is, when it has several.
  [[nodiscard]] virtual std::string label() const { return {}; }
};

/// One target, or one for each of our engines. The implementation must outlive them.
std::vector<std::unique_ptr<Target>> make_targets(const Implementation& implementation, const Language& language);

/// The outcome of a process that had to be stopped, or nothing if the event is not of that kind.
std::optional<Outcome> outcome_of_stopping(Process::Event event, const Bounds& bounds);

}  // namespace rescheck
