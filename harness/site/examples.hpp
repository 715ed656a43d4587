#pragma once

#include <map>
#include <string>
#include <vector>

#include "harness/site/frame.hpp"

namespace rescheck::site {

/// By rule, the few plainest of the cases that cite it.
std::map<std::string, std::vector<const Case*>> choose_examples(const Suite& suite, const RuleBook& rules);

/// The case that the rules name as the language's example, or null.
const Case* showpiece_of(const Suite& suite, const RuleBook& rules);

/// A case's program beside what it must do, with a link to the playground.
std::string example_markup(const Context& context, const Case& each);

}  // namespace rescheck::site
