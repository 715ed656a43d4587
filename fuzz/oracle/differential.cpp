#include "fuzz/oracle/differential.hpp"

#include <fmt/format.h>

namespace rescheck::fuzz {
namespace {

bool has_met(const Observation& seen, Limit limit) { return seen.ending.fault.limit == limit; }

/// To compiled code a step is a whole round of a loop, so with the reference's steps it would go on far beyond the
/// output that can be compared.
Observation observe_as_far_as(std::string_view output, const Engine& engine, const Program& program, Limits limits) {
  limits.output_bytes = output.size();
  Limits brief = limits;
  brief.steps /= 8;
  Observation seen = observe(engine, program, brief);
  const bool falls_short =
      has_met(seen, Limit::steps) && seen.output.size() < output.size() && seen.inconsistency.empty();
  if (falls_short) seen = observe(engine, program, limits);
  return seen;
}

Comparison compare_one(const Observation& expected, const Engine& engine, const Program& program, Limits limits) {
  const bool is_certain =
      expected.ending.status != Status::limit || has_met(expected, Limit::depth) || has_met(expected, Limit::output);
  if (is_certain) {
    limits.steps *= 4;
    limits.memory_bytes = 8 * limits.memory_bytes + kMebibyte;
  }
  const Observation actual = has_met(expected, Limit::steps)
                                 ? observe_as_far_as(expected.output, engine, program, limits)
                                 : observe(engine, program, limits);
  Comparison result = compare(expected, actual);
  const bool stops_alike = has_met(actual, expected.ending.fault.limit) && expected.output == actual.output;
  if (result.agreement == Agreement::not_comparable && is_certain && !stops_alike) {
    result = difference("limit", describe_difference(expected.ending.fault.message, actual.ending.fault.message));
  }
  if (result.agreement == Agreement::differ)
    result.detail = fmt::format("on the {} engine: {}", engine.name, result.detail);
  return result;
}

}  // namespace

Comparison compare_engines(const Engine& reference, std::span<const Engine> engines, const Program& program,
                           const Limits& limits) {
  const Observation expected = observe(reference, program, limits);
  Comparison result;
  for (const Engine& engine : engines) {
    result = compare_one(expected, engine, program, limits);
    if (result.agreement == Agreement::differ) break;
  }
  return result;
}

Limits tightened(Limits limits, std::size_t way) {
  const std::uint64_t degree = way / 4;
  if (way % 4 == 0) limits.depth = 1 + 3 * degree + degree / 6 * 30;
  if (way % 4 == 1) limits.output_bytes = degree * degree;
  if (way % 4 == 2) limits.steps = 4 + 8 * degree * degree;
  if (way % 4 == 3) limits.memory_bytes = 7000 + 150 * degree * degree;
  return limits;
}

Comparison compare_thoroughly(const Engine& reference, std::span<const Engine> engines, const Program& program,
                              const Limits& limits) {
  Comparison usual = compare_engines(reference, engines, program, limits);
  for (std::size_t way = 0; way < kTightenings && usual.agreement != Agreement::differ; ++way) {
    const Limits tight = tightened(limits, way);
    const Comparison result = compare_engines(reference, engines, program, tight);
    if (result.agreement != Agreement::differ) continue;
    return difference(result.kind,
                      fmt::format("with {} steps, a depth of {}, {} bytes of memory and {} of output, {}", tight.steps,
                                  tight.depth, tight.memory_bytes, tight.output_bytes, result.detail));
  }
  return usual;
}

}  // namespace rescheck::fuzz
