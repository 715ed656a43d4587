#pragma once

#include <memory>

#include "interp/core/engine.hpp"

namespace rescheck::res::fast {

/// The optimising engine, which docs/fast-engine.md describes. It shares no semantics with the reference.
std::unique_ptr<Session> start(const Environment& environment);

/// The same engine with the tuning `kEager`, for tests and fuzzing.
std::unique_ptr<Session> start_eager(const Environment& environment);

}  // namespace rescheck::res::fast
