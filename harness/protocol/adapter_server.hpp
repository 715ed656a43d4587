#pragma once

#include <functional>

#include "harness/target/target.hpp"

namespace rescheck {

/// Answers the adapter protocol on standard output until `requests` ends. Throws `UserError` on a bad message.
void serve_adapter(const Language& language, const std::function<Outcome(const Request&)>& run, Input& requests,
                   bool shows_stack = true);

}  // namespace rescheck
