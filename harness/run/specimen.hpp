#pragma once

#include <optional>
#include <string>
#include <vector>

#include "harness/suite/case.hpp"
#include "harness/suite/rule_book.hpp"
#include "harness/target/implementation.hpp"

namespace rescheck {

/// What the reference may use on a program that the fuzzer or the reducer made.
constexpr Limits fuzzing_limits(std::uint64_t steps) {
  return {.steps = steps, .depth = 1000, .memory_bytes = 8 * kMebibyte, .output_bytes = 1 << 16};
}

inline constexpr std::uint64_t kSpecimenSteps = 100'000;

/// Whether the implementation is held to a case's level and features.
bool binds(const Case& each, const Implementation& implementation);

/// A program as a case, with what the reference does for its expectation.
struct Specimen {
  Case as_case;
  /// In the order of their ids.
  std::vector<std::string> relies_on;
  /// When set, the case expects nothing.
  bool has_met_limit = false;
  /// As `plain_work` counts it.
  std::uint64_t work = 0;
  /// Of an external reference: whether it wrote to standard error although it finished, and how long it took.
  bool has_warning = false;
  Seconds time = {};
  /// With `has_met_limit`, what stopped the reference.
  std::string obstacle = {};
  std::vector<RuleUse> uses = {};

  [[nodiscard]] const Program& program() const { return as_case.program; }
  /// Whether the reference finished it without a word of complaint.
  [[nodiscard]] bool runs_cleanly() const { return !has_met_limit && !has_warning && !as_case.expected.error; }
  [[nodiscard]] bool relies_on_rule(std::string_view id) const;
  /// Whether the implementation is held to every rule that it relies on.
  [[nodiscard]] bool binds(const Implementation& implementation) const {
    return rescheck::binds(as_case, implementation);
  }
  /// Whether the implementation can be expected to finish it in time. Anything is fair to our own engines.
  [[nodiscard]] bool is_fair_to(const Implementation& implementation) const;
};

/// The level and features are those that the run relied on. The final stack is expected only when it is wanted.
Specimen make_specimen(const RuleBook& rules, Program program, bool wants_stack, std::uint64_t steps = kSpecimenSteps);

/// Nothing when the implementation is free to differ on this program.
std::optional<Specimen> admit_specimen(const RuleBook& rules, const Implementation& implementation,
                                       const Program& program, std::uint64_t steps = kSpecimenSteps);

/// Many smaller programs loop for ever, and nothing is gained by running one far longer than this one runs.
std::uint64_t ample_steps(const Specimen& specimen);

}  // namespace rescheck
