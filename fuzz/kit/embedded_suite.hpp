#pragma once

#include <vector>

#include "harness/suite/case.hpp"
#include "harness/suite/rule_book.hpp"

// The suites are compiled in, since a fuzz target is often copied to another machine by itself.

namespace rescheck::fuzz {

RuleBook embedded_rules(const Language& language);
std::vector<Case> embedded_cases(const Language& language);

}  // namespace rescheck::fuzz
