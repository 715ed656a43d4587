#include "interp/core/engine.hpp"

#include "interp/core/errors.hpp"

namespace rescheck {

Outcome Engine::run(const Program& program, const RunOptions& options) const {
  if (external != nullptr) return external->run(program, options);
  Input input(program.input);
  Output output(options.limits.output_bytes);
  const Environment environment{.input = input,
                                .output = output,
                                .limits = options.limits,
                                .poll = options.poll,
                                .trace = options.trace,
                                .record = options.record,
                                .files = program.files};
  Outcome outcome;
  try {
    const auto session = start(environment);
    Ending ending = session->run(program.code);
    outcome.status = ending.status;
    outcome.fault = std::move(ending.fault);
    if (RunRecord* record = options.record) record->rules_of_program.assign(record->rules.begin(), record->rules.end());
    if (outcome.status == Status::finished && options.wants_stack) {
      Output stack(options.limits.output_bytes);
      session->write_stack(stack);
      outcome.stack = stack.take();
    }
  } catch (const Stop& stop) {
    outcome.status = stop.status();
    stop.describe_in(outcome.fault);
  }
  outcome.output = output.take();
  return outcome;
}

}  // namespace rescheck
