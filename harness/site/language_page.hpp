#pragma once

#include "harness/site/frame.hpp"

namespace rescheck::site {

/// A language's chapters, operators and rules. They share one page, so that a rule keeps its address if it moves.
Page language_page(const Context& context, const RuleBook& rules);

}  // namespace rescheck::site
