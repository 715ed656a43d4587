#include "harness/run/error_check.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "harness/run/specimen.hpp"
#include "harness/suite/reference_run.hpp"
#include "interp/core/text.hpp"
#include "interp/core/utf8.hpp"
#include "interp/core/visible.hpp"

namespace rescheck {
namespace {

// How many places are tried for each end of the part that is cut out.
constexpr std::size_t kMaxCuts = 80;

std::size_t offset_of(std::string_view code, Origin origin) {
  std::size_t offset = 0;
  for (; origin > 0 && offset < code.size(); --origin) offset += decode_first(code.substr(offset)).length;
  return offset;
}

bool is_within(const LiteralSet& some, const LiteralSet& one, const LiteralSet& other) {
  return std::all_of(some.begin(), some.end(), [&](auto name) { return one.contains(name) || other.contains(name); });
}

/// For a name that goes wrong halfway, such as `#q`: the operators that start as it does.
std::vector<std::string> neighbours_of(const Language& language, std::string_view name) {
  std::vector<std::string> names;
  if (name.empty() || find_operator(language, name) != nullptr) return names;
  for (const std::string_view entry : language.entries) {
    if (entry.size() > 1 && entry.front() == name.front()) names.emplace_back(entry);
  }
  return names;
}

}  // namespace

Program control_for(const Language& language, const Program& program) {
  // An external reference does not say where it failed, and a blind cut might leave text that parsers differ on.
  if (!language.is_built_in()) return {};
  const ReferenceRun failing(language, program, false);
  const std::string halt(language.examples.halt);
  const ReferenceRun halting(language, {halt, "", {}}, false);
  Program control = program;
  const auto accepts = [&](std::size_t from, std::size_t to) {
    control.code = std::string(program.code).replace(from, to - from, halt);
    if (!is_utf8(control.code)) return false;
    const ReferenceRun run(language, control, false, kSpecimenSteps);
    return run.outcome.status == Status::finished &&
           is_within(run.record.rules, failing.record.rules, halting.record.rules) &&
           is_within(run.record.entries, failing.record.entries, halting.record.entries);
  };
  // Cut from the failing operator to the end, keeping what closes the blocks around it. Failing that, cut earlier.
  const std::size_t size = program.code.size();
  const std::size_t place = offset_of(program.code, failing.outcome.fault.origin);
  for (std::size_t kept = 0; kept < std::min(size - place, kMaxCuts); ++kept) {
    if (accepts(place, size - kept)) return control;
  }
  if (place < size && accepts(place, place + 1)) return control;
  for (std::size_t lost = 0; lost < std::min(place, kMaxCuts); ++lost) {
    if (accepts(place - lost, size)) return control;
  }
  return {halt, "", {}};
}

std::optional<CaseResult> ErrorCheck::find_counterexample(const Case& each, const CaseResult& result) {
  Program program = control_for(*each.language, each.program);
  if (program.code.empty()) program.code = each.language->examples.silent;
  const auto run_control = [&] { return runner_.run(make_specimen(runner_.rules(), program, false).as_case); };
  const bool is_only_code = program.input.empty() && program.files.empty();
  // Where nothing comes before the error, the target's first contact has shown all that a control would.
  const bool is_known = program.code == each.language->examples.silent && !runner_.failed_contact();
  CaseResult control = is_known       ? CaseResult()
                       : is_only_code ? controls_.get(program.code, run_control)
                                      : run_control();
  if (control.evidence && !has_finished(control)) return control;

  const auto fails = [&](const std::string& name) { return !operators_.failures_of(name).empty(); };
  std::vector<std::string> unproven = result.operators;
  std::erase_if(unproven, [&](const std::string& name) { return is_listed(control.operators, name); });
  const auto neighbours =
      neighbours_of(*each.language, ReferenceRun(*each.language, each.program, false).outcome.fault.name);
  if (!neighbours.empty() && std::ranges::all_of(neighbours, fails)) unproven.push_back(neighbours.front());
  for (const std::string& name : unproven) {
    for (const auto& failure : operators_.failures_of(name)) {
      if (failure.result.evidence) return failure.result;
    }
  }
  return std::nullopt;
}

CaseResult ErrorCheck::run(const Case& each) {
  CaseResult result = runner_.run(each);
  const bool is_ours = runner_.implementation().kind == Implementation::Kind::engines;
  if (result.verdict != Verdict::pass || !each.expected.error || is_ours) return result;
  std::optional<CaseResult> counterexample = find_counterexample(each, result);
  if (!counterexample) return result;
  result.verdict = Verdict::fail;
  result.evidence = std::move(counterexample->evidence);
  result.evidence->control = std::exchange(result.evidence->code, each.program.code);
  result.reason = fmt::format("it fails, but that proves nothing, since it also gets `{}` wrong",
                              clipped(*result.evidence->control, 60));
  result.relies_on = std::move(counterexample->relies_on);
  result.uses = std::move(counterexample->uses);
  result.operators = std::move(counterexample->operators);
  return result;
}

}  // namespace rescheck
