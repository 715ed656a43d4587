#pragma once

#include "interp/languages.hpp"
#include "tools/rescheck/commands.hpp"

namespace rescheck {

/// A third party gets less time than in a run, since a reduction may have to sit through many hangs.
inline Implementation implementation_to_fuzz(const TargetOptions& options) {
  constexpr Seconds kFuzzingTimeout(2);
  Implementation implementation = options.implementation();
  const bool is_default = options.timeout_seconds == 0 && implementation.timeout == kDefaultTimeout;
  if (is_default && implementation.kind != Implementation::Kind::engines) implementation.timeout = kFuzzingTimeout;
  return implementation;
}

inline const Language& language_to_fuzz(const std::string& name, const Language* implied) {
  if (!name.empty()) return language_named(name);
  return implied != nullptr ? *implied : *languages().front();
}

}  // namespace rescheck
