#include "harness/suite/reference_run.hpp"

#include "harness/system/signals.hpp"

namespace rescheck {

ReferenceRun::ReferenceRun(const Language& language, const Program& program, bool wants_stack, std::uint64_t steps)
    : outcome(language.reference().run(program, {.limits = {.steps = steps, .memory_bytes = 256 * kMebibyte},
                                                 .wants_stack = wants_stack,
                                                 .poll = throw_if_cancelled,
                                                 .record = &record})) {}

}  // namespace rescheck
