#include "fuzz/oracle/examiner.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "fuzz/oracle/differential.hpp"
#include "fuzz/oracle/invariants.hpp"
#include "harness/protocol/adapter_server.hpp"
#include "harness/system/files.hpp"
#include "harness/system/signals.hpp"
#include "interp/core/visible.hpp"

namespace rescheck::fuzz {
namespace {

constexpr Limits kSpecimenLimits = fuzzing_limits(kSpecimenSteps);

Comparison from_result(const CaseResult& result) {
  if (result.verdict == Verdict::skip) return {Agreement::not_comparable};
  if (!result.evidence) return {};
  const Expectation& expected = result.evidence->expected;
  const Outcome& actual = result.evidence->actual;
  const std::string_view wanted = expected.error ? "error" : "finished";
  if (result.verdict != Verdict::fail || wanted != to_string(actual.status)) {
    return difference(fmt::format("{} instead of {}", to_string(actual.status), wanted), visible(result.reason));
  }
  if (expected.output != actual.output) {
    return difference("result", "wrong output: " + describe_difference(expected.output, actual.output));
  }
  if (expected.error) return difference("kind of error", describe_difference(*expected.error, actual.fault.kind));
  return difference("result", "wrong final stack: " + describe_difference(*expected.stack, actual.stack.value_or("")));
}

bool is_light(const Specimen& specimen) {
  const Limits light = {.steps = 2000, .depth = 100, .memory_bytes = 32 * 1024};
  // The reference shares the lists that a target may copy, so their size shows only when they are written out.
  bool is_stack_small = true;
  const auto trace = [&](const TraceStep& step) { is_stack_small &= step.stack.size() < TraceStep::kMaxBytes / 2; };
  const Engine& reference = specimen.as_case.language->reference();
  return reference.run(specimen.program(), {.limits = light, .trace = trace}).status != Status::limit && is_stack_small;
}

// A comparison travels as an outcome: agreement as `finished`, a difference as `error`, and neither as `limit`.

Outcome to_outcome(const Comparison& comparison) {
  Outcome outcome;
  if (comparison.agreement == Agreement::differ) outcome.status = Status::error;
  if (comparison.agreement == Agreement::not_comparable) outcome.status = Status::limit;
  outcome.stack = "";
  outcome.fault.kind = comparison.kind;
  outcome.fault.message = comparison.detail;
  return outcome;
}

Comparison from_outcome(const Outcome& outcome) {
  if (outcome.status == Status::finished) return {};
  if (outcome.status == Status::error) return difference(outcome.fault.kind, outcome.fault.message);
  if (outcome.status == Status::limit && outcome.fault.message.empty()) return {Agreement::not_comparable};
  return difference(std::string(to_string(outcome.status)), visible(outcome.fault.message));
}

Comparison compare_own(const Language& language, std::span<const Engine> engines, bool is_thorough,
                       const Program& program) {
  const Engine& reference = language.reference();
  const std::size_t lot = std::hash<std::string>()(program.code) % (8 * kTightenings);
  const Limits tight = tightened(kSpecimenLimits, lot % kTightenings);
  if (engines.empty() || &engines.front() == &reference)
    return check_repeatability(reference, program, kSpecimenLimits, tight);
  if (is_thorough) return compare_thoroughly(reference, engines, program, kSpecimenLimits);
  Comparison usual = compare_engines(reference, engines, program, kSpecimenLimits);
  if (usual.agreement == Agreement::differ || lot >= kTightenings) return usual;
  Comparison strained = compare_engines(reference, engines, program, tight);
  return strained.agreement == Agreement::differ ? strained : usual;
}

}  // namespace

bool Specimen::relies_on_rule(std::string_view id) const {
  return std::ranges::binary_search(relies_on, id, std::less());
}

Specimen make_specimen(const RuleBook& rules, Program program, bool wants_stack, std::uint64_t steps) {
  RunRecord record;
  Outcome outcome = rules.language().reference().run(
      program,
      {.limits = fuzzing_limits(steps), .wants_stack = wants_stack, .poll = throw_if_interrupted, .record = &record});
  Specimen specimen = {{}, {record.rules.begin(), record.rules.end()}, outcome.status == Status::limit};
  Case& each = specimen.as_case;
  each.language = &rules.language();
  each.program = std::move(program);
  for (const std::string& id : specimen.relies_on) {
    const Rule* rule = rules.find(id);
    if (rule == nullptr) continue;
    each.level = std::max(each.level, rule->level);
    if (!rule->feature.empty() && std::ranges::count(each.features, rule->feature) == 0)
      each.features.push_back(rule->feature);
  }
  if (!specimen.has_met_limit) each.expected = {std::move(outcome.output), std::move(outcome.stack), std::nullopt};
  if (outcome.status == Status::error) each.expected.error = outcome.fault.kind;
  return specimen;
}

Examiner::Examiner(const Implementation& implementation, const RuleBook& rules, bool is_thorough)
    : implementation_(implementation), rules_(rules) {
  if (implementation.kind != Implementation::Kind::engines) {
    third_party_.emplace(implementation, rules);
    return;
  }
  comparer_.kind = Implementation::Kind::adapter;
  comparer_.timeout = implementation.timeout;
  comparer_.memory_bytes = implementation.memory_bytes;
  auto& words = comparer_.command.words = {own_executable(), "compare", "--lang", std::string(rules.language().name)};
  if (!implementation.engine.empty())
    words.insert(words.end(), {"--engine", std::string(rules.language().engine(implementation.engine).name)});
  if (is_thorough) words.emplace_back("--thorough");
  comparer_process_ = std::move(make_targets(comparer_, rules.language()).front());
}

std::optional<Specimen> Examiner::admit(const Program& program, std::uint64_t steps) const {
  const auto binds = [&](const std::string& id) {
    return rules_.binds(id, implementation_.level, implementation_.without);
  };
  // Writing the final stack down has rules of its own, and without them the output may still count.
  const bool may_show_stack =
      implementation_.kind != Implementation::Kind::command || !rules_.language().stack_probes.empty();
  for (const bool wants_stack : {may_show_stack, false}) {
    Specimen specimen = make_specimen(rules_, program, wants_stack, steps);
    if (std::ranges::all_of(specimen.relies_on, binds)) return specimen;
    if (!specimen.as_case.expected.stack) break;
  }
  return std::nullopt;
}

Comparison Examiner::examine(const Specimen& specimen) {
  if (!third_party_) return from_outcome(comparer_process_->run({specimen.program()}));
  if (specimen.has_met_limit) return {Agreement::not_comparable};
  const CaseResult result = third_party_->run(specimen.as_case);
  // An interpreter may have limits of its own. One that loops by mistake will do so on some light program too.
  if (result.verdict == Verdict::limit && !is_light(specimen)) return {Agreement::not_comparable};
  return from_result(result);
}

void serve_comparisons(const Language& language, const std::string& engine, bool is_thorough, Input& requests) {
  const std::span engines = engine.empty() ? std::span(language.engines).first(language.engines.size() - 1)
                                           : std::span(&language.engine(engine), 1);
  serve_adapter(
      language,
      [&](const Request& request) { return to_outcome(compare_own(language, engines, is_thorough, request.program)); },
      requests);
}

}  // namespace rescheck::fuzz
