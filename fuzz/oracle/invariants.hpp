#pragma once

#include "fuzz/generate/dialect.hpp"
#include "fuzz/oracle/observation.hpp"

namespace rescheck::fuzz {

/// What holds in every language: the engine's bookkeeping is in order, a run gives the same again after one that was
/// cut short by the limits `tight`, and that one printed the start of the same output.
Comparison check_repeatability(const Engine& engine, const Program& program, const Limits& limits, const Limits& tight);

Comparison check_law(const Engine& engine, const Law& law, Limits limits);

}  // namespace rescheck::fuzz
