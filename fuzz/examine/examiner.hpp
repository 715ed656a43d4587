#pragma once

#include <optional>
#include <set>
#include <string>

#include "fuzz/examine/comparer.hpp"
#include "harness/run/case_runner.hpp"
#include "harness/run/specimen.hpp"

namespace rescheck::fuzz {

/// The ids of rules that an implementation is known to break.
using BrokenRules = std::set<std::string, std::less<>>;

/// Whether a target and an external reference both complain of a program, and differ only in what they do about it: one
/// stops where the other warns and goes on, or they have printed different things by the end.
bool is_about_error_handling(const Comparison& comparison);

/// Compares one implementation with the reference, for one thread. The runner must outlive it.
class Examiner {
 public:
  /// `is_thorough` is for the `Comparer` of our own engines. The broken rules, if given, must outlive it too.
  Examiner(CaseRunner& runner, bool is_thorough, const BrokenRules* broken = nullptr);

  /// Nothing when the implementation is free to differ on this program.
  [[nodiscard]] std::optional<Specimen> admit(const Program& program, std::uint64_t steps = kSpecimenSteps) const;

  [[nodiscard]] bool is_fair(const Specimen& specimen) const { return specimen.is_fair_to(runner_.implementation()); }
  /// A program that needs more is unfair, so the reference need not run it to its end.
  [[nodiscard]] std::uint64_t most_fair_steps() const;

  /// Whether a broken rule would explain any difference on a program that relies on these.
  [[nodiscard]] bool is_explained(const std::vector<std::string>& relies_on) const;

  /// What kind of difference there is says nothing about the program's size, so the reducer can hold it fixed. One that
  /// is explained is not comparable. Throws `UserError` when the implementation cannot be started.
  Comparison examine(const Specimen& specimen);

 private:
  [[nodiscard]] Comparison examine_by_external_reference(const Specimen& specimen, const CaseResult& result) const;

  CaseRunner& runner_;
  const BrokenRules* broken_;
  std::optional<Comparer> comparer_;
};

}  // namespace rescheck::fuzz
