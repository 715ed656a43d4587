#pragma once

#include <optional>
#include <vector>

#include "fuzz/campaign/goals.hpp"
#include "fuzz/examine/examiner.hpp"

namespace rescheck::fuzz {

/// The oracle and the source of programs of a user's libFuzzer target.
class Kit {
 public:
  /// Finds the function's habits. Throws `UserError`, also when it can run nothing.
  explicit Kit(const Implementation& implementation);

  /// A line for each.
  [[nodiscard]] std::string habits() const;

  /// A program beyond the level or features is not run, and nor is an unfair one.
  Comparison run(const Program& program);

  /// Each of the suite's programs once, and then nothing.
  std::optional<Program> next_seed();

  /// A mutant of the program, or a new one that is aimed at the rarest rule.
  Program mutant_of(Program program, Choices& choices);

 private:
  [[nodiscard]] std::optional<Specimen> screen(const Program& program, std::uint64_t steps) const;

  const RuleBook rules_;
  const std::vector<Case> cases_;
  CaseRunner runner_;
  Examiner examiner_;
  Goals goals_;
  std::size_t seeds_given_ = 0;
};

}  // namespace rescheck::fuzz
