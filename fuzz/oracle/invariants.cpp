#include "fuzz/oracle/invariants.hpp"

#include <fmt/format.h>

#include "interp/core/visible.hpp"

namespace rescheck::fuzz {

Comparison check_repeatability(const Engine& engine, const Program& program, const Limits& limits,
                               const Limits& tight) {
  const Observation first = observe(engine, program, limits);
  if (Comparison cut = compare(first, observe(engine, program, tight)); cut.agreement == Agreement::differ) return cut;
  const Observation again = observe(engine, program, limits);
  if (first.ending.status != again.ending.status || first.output != again.output) {
    return difference("repeatability", "a second run differs: " + describe_difference(first.output, again.output));
  }
  return compare(first, again);
}

Comparison check_law(const Engine& engine, const Law& law, Limits limits) {
  limits.depth = std::min(limits.depth, law.max_depth);
  const Outcome left = engine.run(law.left, {.limits = limits});
  if (left.status == Status::limit) return {Agreement::not_comparable};
  limits.steps *= 100;
  limits.memory_bytes *= 8;
  if (law.max_depth > limits.depth) limits.depth *= 2;
  const Outcome right = engine.run(law.right, {.limits = limits});
  const auto summary = [](const Outcome& outcome) {
    return fmt::format("{} {} {} {}", to_string(outcome.status), outcome.fault.kind, outcome.output,
                       outcome.stack.value_or(""));
  };
  if (summary(left) == summary(right)) return {};
  return difference("law", fmt::format("on the {} engine it is not so that {}: {}\n  first:  {}\n  second: {}",
                                       engine.name, law.name, describe_difference(summary(left), summary(right)),
                                       visible(law.left.code), visible(law.right.code)));
}

}  // namespace rescheck::fuzz
