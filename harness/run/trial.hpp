#pragma once

#include <span>
#include <string>
#include <vector>

#include "harness/habits/reading.hpp"
#include "harness/suite/rule_book.hpp"
#include "harness/target/target.hpp"
#include "interp/core/rule_uses.hpp"

namespace rescheck {

/// A case, made ready for one implementation.
struct Trial {
  /// With a probe around it, if there is one.
  Program program;
  Forecast forecast;
  /// The habits to read through: all but those that break a rule which the case is about.
  Habits habits;
  /// Why the expected stack cannot be checked, or empty.
  std::string unchecked_stack;
  std::vector<std::string> relies_on;
  std::vector<RuleUse> uses;
  std::vector<std::string> operators;
  /// Those of the probe that would show the stack if it worked on this target.
  std::vector<std::string> probe_operators;
  /// As `plain_work` counts it.
  std::uint64_t work = 0;

  [[nodiscard]] Request request() const;
};

/// `probes` are those that work on the target, and are not needed if it shows its stack.
Trial prepare_trial(const Case& each, const RuleBook& rules, const Implementation& implementation, bool shows_stack,
                    std::span<const StackProbe> probes);

}  // namespace rescheck
