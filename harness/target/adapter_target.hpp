#pragma once

#include <optional>
#include <variant>

#include "harness/target/target.hpp"

namespace rescheck {

/// A long-lived process that speaks the adapter protocol. Whenever it fails to give a good reply, the program in hand
/// takes the blame and the next one gets a new process.
class AdapterTarget final : public Target {
 public:
  /// Starts the adapter and gives it the language's smoke test. Throws `UserError` if it breaks the protocol there.
  AdapterTarget(const Implementation& implementation, const Language& language);
  ~AdapterTarget() override;

  Outcome run(const Request& request) override;
  [[nodiscard]] bool shows_stack() const override { return shows_stack_; }

 private:
  struct Attempt {
    Outcome outcome;
    bool was_answered;
  };

  void start();
  void smoke_test();
  Attempt attempt(const Request& request);
  /// The next line, or else the outcome that explains why there is none.
  std::variant<std::string, Outcome> converse(std::string_view message, const Bounds& bounds);
  [[noreturn]] void fail_as_broken(std::string_view stage, const Outcome& failure) const;

  const Implementation& implementation_;
  const Language& language_;
  std::optional<Process> process_;
  bool shows_stack_ = true;
  bool is_isolated_ = false;
  std::uint64_t requests_sent_ = 0;
};

}  // namespace rescheck
