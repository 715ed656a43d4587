#include "fuzz/examine/examiner.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "interp/core/visible.hpp"

namespace rescheck::fuzz {
namespace {

// An interpreter may have limits of its own. One that loops by mistake will do so on some light program too.
constexpr std::uint64_t kWorkWithinAnyLimit = 2000;

// How many times slower than an external reference a target may be before it is said to hang.
constexpr double kFairSlowdown = 20;

constexpr std::string_view kErrorForWarning = "error instead of warning";
constexpr std::string_view kWarningForError = "warning instead of error";
constexpr std::string_view kOutputAroundError = "output around an error";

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

}  // namespace

bool is_about_error_handling(const Comparison& comparison) {
  const std::string& kind = comparison.kind;
  return kind == kErrorForWarning || kind == kWarningForError || kind == kOutputAroundError;
}

Examiner::Examiner(CaseRunner& runner, bool is_thorough, const BrokenRules* broken) : runner_(runner), broken_(broken) {
  if (runner.implementation().kind == Implementation::Kind::engines)
    comparer_.emplace(runner.implementation(), runner.rules().language(), is_thorough);
}

std::optional<Specimen> Examiner::admit(const Program& program, std::uint64_t steps) const {
  std::optional<Specimen> specimen = admit_specimen(runner_.rules(), runner_.implementation(), program, steps);
  if (specimen && !runner_.rules().language().is_built_in() && !runner_.shows_stack())
    specimen->as_case.expected.stack.reset();
  // A broken rule may be needed only to write the final stack down.
  if (specimen && specimen->as_case.expected.stack && is_explained(specimen->relies_on))
    return make_specimen(runner_.rules(), program, false, steps);
  return specimen;
}

std::uint64_t Examiner::most_fair_steps() const {
  return comparer_ ? kSpecimenSteps : std::min(kSpecimenSteps, fair_work(runner_.implementation().timeout));
}

bool Examiner::is_explained(const std::vector<std::string>& relies_on) const {
  return broken_ != nullptr && std::ranges::any_of(relies_on, [&](auto& id) { return broken_->contains(id); });
}

Comparison Examiner::examine(const Specimen& specimen) {
  if (comparer_) return comparer_->compare(specimen.program());
  if (specimen.has_met_limit) return {Agreement::not_comparable};
  const CaseResult result = runner_.run(specimen.as_case);
  if (result.evidence && !specimen.as_case.language->is_built_in())
    return examine_by_external_reference(specimen, result);
  // The result's rules include those of any probe.
  const bool is_excused = (result.verdict == Verdict::limit && specimen.work > kWorkWithinAnyLimit) ||
                          (result.verdict == Verdict::timeout && !is_fair(specimen)) ||
                          (result.evidence && is_explained(result.relies_on));
  return is_excused ? Comparison{Agreement::not_comparable} : from_result(result);
}

Comparison Examiner::examine_by_external_reference(const Specimen& specimen, const CaseResult& result) const {
  const bool was_stopped = result.verdict == Verdict::timeout || result.verdict == Verdict::limit;
  if (was_stopped && specimen.time * kFairSlowdown > runner_.implementation().timeout)
    return {Agreement::not_comparable};
  Comparison comparison = from_result(result);
  const Outcome& actual = result.evidence->actual;
  const bool should_fail = specimen.as_case.expected.error.has_value();
  if (actual.status == Status::error && specimen.has_warning) comparison.kind = kErrorForWarning;
  if (actual.status == Status::finished && should_fail && !actual.diagnostics.empty())
    comparison.kind = kWarningForError;
  if (actual.status == Status::error && should_fail && comparison.kind == "result")
    comparison.kind = kOutputAroundError;
  return comparison;
}

}  // namespace rescheck::fuzz
