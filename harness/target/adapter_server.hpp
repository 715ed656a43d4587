#pragma once

#include "interp/core/language.hpp"

namespace rescheck {

/// Answers the adapter protocol on standard output until `requests` ends. Throws `UserError` on a bad message.
void serve_adapter(const Language& language, const Engine& engine, const Limits& limits, Input& requests);

}  // namespace rescheck
