#pragma once

#include "interp/core/errors.hpp"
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

/// Throws `UserError` if a language folder would be compared with nothing.
inline void require_target(const Language& language, const Implementation& implementation) {
  if (language.is_built_in() || implementation.kind != Implementation::Kind::engines) return;
  throw UserError("a language folder has only its reference; give a command after --, or --impl, to compare it with");
}

}  // namespace rescheck
