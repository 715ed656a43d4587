#pragma once

// Ways to write a program again, so that it tests the same thing by other rules. Only the reference runs here.

#include <functional>
#include <set>

#include "harness/run/specimen.hpp"

namespace rescheck {

using RuleSet = std::set<std::string, std::less<>>;

/// How many of these rules are among those relied on.
std::size_t count_among(const RuleSet& rules, const std::vector<std::string>& relies_on);

/// The program, followed by code that prints one, two and three of its top items.
std::vector<Program> with_top_printed(const Language& language, const Program& program);

/// Forms of a program whose output shows its final stack, the most telling first.
std::vector<Specimen> with_stack_printed(const RuleBook& rules, const Specimen& specimen);

/// The first rewriting by one of the language's synonyms that does without the rule, ends as the program does, and is
/// acceptable.
std::optional<Specimen> without_rule(const RuleBook& rules, const Specimen& specimen, std::string_view rule,
                                     const std::function<bool(const Specimen&)>& is_acceptable);

/// The form of a case that relies on the fewest avoided rules, binds the implementation, and still relies on the
/// rules that the case cites. What it shows, it prints. Nothing if the case is too heavy, or has no such form.
std::optional<Specimen> rewrite_to_avoid(const RuleBook& rules, const Implementation& implementation, const Case& each,
                                         RuleSet avoided);

}  // namespace rescheck
