#include "harness/diagnose/reduction.hpp"

#include <algorithm>

#include "harness/diagnose/substitution.hpp"
#include "harness/run/specimen.hpp"
#include "harness/run/stack_probe.hpp"
#include "interp/core/text.hpp"
#include "interp/core/visible.hpp"

namespace rescheck {
namespace {

// Counts, not clocks, so that the report is the same on every machine.
constexpr std::size_t kMaxRuns = 120;
constexpr std::size_t kRunsPerHang = kMaxRuns / 2;
constexpr std::size_t kMaxCandidates = 4000;

/// The program, and then the same with one more of the top items printed each time.
std::vector<Program> with_prints(const Language& language, Program program) {
  constexpr std::size_t kMaxPrints = 3;
  const std::string_view print = language.examples.print_top;
  std::vector<Program> programs = {program};
  while (programs.size() <= kMaxPrints && !print.empty()) {
    if (program.code.ends_with(' ') && print.starts_with(' ')) program.code.pop_back();
    program.code += print;
    programs.push_back(program);
  }
  return programs;
}

/// The first of these programs that should finish, and whose output the target gets wrong.
std::optional<CaseResult> first_wrong_output(CaseRunner& runner, std::span<const Program> programs,
                                             const std::set<std::string>& avoided = {}) {
  for (const Program& program : programs) {
    const Specimen specimen = make_specimen(runner.rules(), program, false);
    if (specimen.has_met_limit || specimen.as_case.expected.error || !specimen.binds(runner.implementation()) ||
        std::ranges::any_of(specimen.relies_on, [&](const std::string& id) { return avoided.contains(id); })) {
      continue;
    }
    if (CaseResult result = runner.run(specimen.as_case); result.evidence) return result;
  }
  return std::nullopt;
}

/// A difference in the final stack does not show when the program is run by hand, so make it print.
std::optional<CaseResult> made_to_print(CaseRunner& runner, const Program& program) {
  const Language& language = runner.rules().language();
  std::vector<Program> candidates = with_prints(language, program);
  for (const StackProbe& probe : language.stack_probes) {
    if (probe.before.size() + probe.after.size() <= program.code.size() + 10)
      candidates.push_back(with_probe(program, probe));
  }
  return first_wrong_output(runner, std::span(candidates).subspan(1));
}

/// The same failure in a program that shows it by itself. The probe, whose rules are then cleared, may have no part.
std::optional<CaseResult> without_probe(CaseRunner& runner, const Program& program, const CaseResult& failure) {
  const Evidence& evidence = *failure.evidence;
  const bool is_only_in_stack = evidence.actual.status == Status::finished && !evidence.expected.error &&
                                evidence.actual.output == evidence.expected.output;
  if (is_only_in_stack) return made_to_print(runner, program);
  if (evidence.code_run.empty() || failure.verdict == Verdict::timeout) return std::nullopt;
  CaseResult bare = runner.run(make_specimen(runner.rules(), program, false).as_case);
  return bare.evidence ? std::optional(std::move(bare)) : std::nullopt;
}

/// The program up to the first use of an operator's rule, if the target is right until just before that, stack and all,
/// and wrong at once. A reduction that let go of such a rule would have slipped over to some other fault.
std::optional<Program> cut_after_first_use(CaseRunner& runner, const Program& program, const std::string& rule) {
  constexpr std::size_t kLongestCode = 200;
  const auto& operators = runner.rules().language().examples.operators;
  if (program.code.size() > kLongestCode || std::ranges::count(operators, rule, &OperatorExamples::rule) == 0)
    return std::nullopt;
  std::optional<Specimen> before;
  for (std::size_t size = 1; size <= program.code.size(); ++size) {
    if (char_boundary(program.code, size) != size) continue;
    auto prefix = admit_specimen(runner.rules(), runner.implementation(),
                                 {program.code.substr(0, size), program.input, program.files});
    if (!prefix || !prefix->as_case.expected.stack) continue;
    if (!prefix->relies_on_rule(rule)) {
      before = std::move(prefix);
      continue;
    }
    const auto is_new = [&](const std::string& id) {
      return !before->relies_on_rule(id) && std::ranges::count(operators, id, &OperatorExamples::rule) > 0;
    };
    const bool is_first_wrong = before && std::ranges::count_if(prefix->relies_on, is_new) == 1 &&
                                runner.run(before->as_case).verdict == Verdict::pass &&
                                misbehaves(runner.run(prefix->as_case).verdict);
    return is_first_wrong ? std::optional(prefix->program()) : std::nullopt;
  }
  return std::nullopt;
}

/// Most candidates break the program or bring in other suspects, and the reference can tell that without the target.
std::optional<Specimen> admit_candidate(CaseRunner& runner, const Program& candidate, const Specimen& original,
                                        std::uint64_t steps,
                                        const std::function<bool(const std::string&)>& is_allowed) {
  auto specimen = admit_specimen(runner.rules(), runner.implementation(), candidate, steps);
  if (!specimen || specimen->has_met_limit) return std::nullopt;
  if (!specimen->is_fair_to(runner.implementation()) && specimen->work > original.work) return std::nullopt;
  if (specimen->as_case.expected.error && !original.as_case.expected.error) return std::nullopt;
  if (!std::ranges::all_of(specimen->relies_on, is_allowed))
    specimen = make_specimen(runner.rules(), candidate, false, steps);
  return std::ranges::all_of(specimen->relies_on, is_allowed) ? specimen : std::nullopt;
}

/// The program that a reduction starts from.
struct Start {
  Program program;
  /// Its failure, if it shows one without any rule that is already confirmed.
  std::optional<CaseResult> without_confirmed;
  /// Whether it ends at the first use of the suspect's operator.
  bool is_cut = false;
};

Start choose_start(CaseRunner& runner, Program program, const CaseResult& failure, const Inquiry& inquiry) {
  if (failure.evidence->control) program.code = *failure.evidence->control;
  if (failure.verdict == Verdict::timeout) return {program, std::nullopt};
  if (std::ranges::any_of(failure.relies_on, [&](const std::string& id) { return inquiry.confirmed.contains(id); })) {
    if (auto result = failure_without(runner, program, inquiry.confirmed)) {
      program.code = result->evidence->code;
      return {program, std::move(result)};
    }
  }
  const std::optional<Program> cut = cut_after_first_use(runner, program, inquiry.suspect);
  return {cut.value_or(program), std::nullopt, cut.has_value()};
}

void narrow_down(Reduction& reduction, const CaseResult& smaller) {
  reduction.evidence = *smaller.evidence;
  std::erase_if(reduction.relies_on, [&](const std::string& id) { return !is_listed(smaller.relies_on, id); });
}

}  // namespace

std::optional<CaseResult> failure_without(CaseRunner& runner, const Program& program,
                                          const std::set<std::string>& rules) {
  return first_wrong_output(runner, with_prints(runner.rules().language(), program), rules);
}

std::optional<Reduction> reduce_failure(CaseRunner& runner, const Shrinker& shrink, const Case& each,
                                        const CaseResult& failure, const Inquiry& inquiry) {
  const std::string& suspect = inquiry.suspect;
  // Smaller programs are judged by the reference, which is no guide where the case itself disagrees with it.
  const Specimen whole = make_specimen(runner.rules(), each.program, each.expected.stack.has_value());
  if (!failure.evidence->control && (whole.has_met_limit || whole.as_case.expected != each.expected))
    return std::nullopt;
  const Start start = choose_start(runner, each.program, failure, inquiry);
  Program program = start.program;
  std::optional<CaseResult> smallest = start.without_confirmed;
  const bool avoids_confirmed = smallest.has_value();
  const Specimen original = make_specimen(runner.rules(), program, false);
  if (original.has_met_limit) return std::nullopt;
  const std::uint64_t steps = ample_steps(original);
  const auto is_allowed = [&](const std::string& id) {
    if (avoids_confirmed && inquiry.confirmed.contains(id)) return false;
    return is_listed(failure.relies_on, id) || !inquiry.accused.contains(id) ||
           (smallest && is_listed(smallest->relies_on, id));
  };

  std::size_t runs = 0;
  std::size_t candidates = 0;
  const auto fails = [&](const Program& candidate) {
    ++candidates;
    auto specimen = admit_candidate(runner, candidate, original, steps, is_allowed);
    if (!specimen || (start.is_cut && !specimen->relies_on_rule(suspect))) return false;
    if (avoids_confirmed) specimen->as_case.expected.stack.reset();
    CaseResult result = runner.run(specimen->as_case);
    runs += result.verdict == Verdict::timeout ? kRunsPerHang : 1;
    if (!misbehaves(result.verdict) || !std::ranges::all_of(result.relies_on, is_allowed)) return false;
    smallest = std::move(result);
    program = candidate;
    return true;
  };
  shrink(*each.language, Program(program), fails, [&] { return runs >= kMaxRuns || candidates >= kMaxCandidates; });
  if (!smallest && (start.is_cut || failure.evidence->control) && !fails(Program(program))) return std::nullopt;

  const CaseResult last = smallest.value_or(failure);
  Reduction reduction = {suspect, failure.relies_on, {}, start.is_cut};
  narrow_down(reduction, last);
  if (const auto plain = without_probe(runner, program, last)) narrow_down(reduction, *plain);
  narrow_by_substitution(runner, program, reduction);
  return reduction;
}

}  // namespace rescheck
