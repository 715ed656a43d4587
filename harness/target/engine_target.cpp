#include "harness/target/engine_target.hpp"

#include "harness/system/signals.hpp"
#include "interp/core/diagnostic.hpp"
#include "interp/core/errors.hpp"

namespace rescheck {

Outcome EngineTarget::run(const Request& request) {
  const auto poll = [time = request.time.value_or(implementation_.timeout), start = std::chrono::steady_clock::now()] {
    throw_if_cancelled();
    if (std::chrono::steady_clock::now() - start < time) return;
    throw Stop(Status::timeout, "timeout", outcome_of_stopping(Process::Event::timed_out, {time})->fault.message);
  };
  const Limits limits = {.memory_bytes = implementation_.memory_bytes, .output_bytes = request.output_cap()};
  Outcome outcome = engine_.run(request.program, {.limits = limits, .wants_stack = request.wants_stack, .poll = poll});
  if (outcome.status == Status::error)
    outcome.diagnostics = Diagnostics({"code", request.program.code}).describe(outcome.fault);
  return outcome;
}

}  // namespace rescheck
