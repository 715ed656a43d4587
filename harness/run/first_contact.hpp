#pragma once

#include <optional>
#include <string>

#include "harness/suite/rule_book.hpp"
#include "harness/target/target.hpp"

namespace rescheck {

/// A target that printed the right thing for none of the simplest programs.
struct FailedContact {
  /// Of the first of them.
  Outcome outcome;
  /// What the target said, and the likely cure.
  std::string explanation;

  [[nodiscard]] bool is_repeated_by(const Outcome& other) const;
};

/// Finds how the target takes a program and what its other habits are, and puts them into the implementation, which
/// must be the one that the target was made from.
std::optional<FailedContact> make_first_contact(Implementation& implementation, const RuleBook& rules, Target& target);

}  // namespace rescheck
