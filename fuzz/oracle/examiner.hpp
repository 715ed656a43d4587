#pragma once

#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "fuzz/oracle/observation.hpp"
#include "harness/run/case_runner.hpp"
#include "harness/suite/rule_book.hpp"

namespace rescheck::fuzz {

inline constexpr std::uint64_t kSpecimenSteps = 100'000;

/// A program as a case, with what the reference does for its expectation.
struct Specimen {
  Case as_case;
  /// In the order of their ids.
  std::vector<std::string> relies_on;
  /// When set, the case expects nothing.
  bool has_met_limit = false;

  [[nodiscard]] const Program& program() const { return as_case.program; }
  [[nodiscard]] bool relies_on_rule(std::string_view id) const;
};

/// The level and features are those that the run relied on. The final stack is expected only when it is wanted.
Specimen make_specimen(const RuleBook& rules, Program program, bool wants_stack, std::uint64_t steps = kSpecimenSteps);

/// Compares one implementation with the reference, for one thread. Both arguments must outlive it.
class Examiner {
 public:
  /// With `is_thorough`, our own engines are also tried under every tight limit, rather than now and then under one.
  /// Throws `UserError` when the implementation cannot be started.
  Examiner(const Implementation& implementation, const RuleBook& rules, bool is_thorough);

  /// Nothing when the implementation is free to differ on this program.
  [[nodiscard]] std::optional<Specimen> admit(const Program& program, std::uint64_t steps = kSpecimenSteps) const;

  /// What kind of difference there is says nothing about the program's size, so the reducer can hold it fixed.
  Comparison examine(const Specimen& specimen);

 private:
  const Implementation& implementation_;
  const RuleBook& rules_;
  std::optional<CaseRunner> third_party_;
  /// Our own engines are compared in a child process, where a crash or a hang is a finding like any other.
  Implementation comparer_;
  std::unique_ptr<Target> comparer_process_;
};

/// The child's side: answers the adapter protocol with the result of comparing our engines on each program.
void serve_comparisons(const Language& language, const std::string& engine, bool is_thorough, Input& requests);

}  // namespace rescheck::fuzz
