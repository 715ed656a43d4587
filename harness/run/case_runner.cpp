#include "harness/run/case_runner.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "interp/core/visible.hpp"

namespace rescheck {
namespace {

// Enough to learn which rules a program uses, when nothing else is wanted of the reference.
constexpr std::uint64_t kGlanceSteps = 20'000;

/// What a target that ends each print with a newline should write. Only the reference knows where prints end; when it
/// disagrees with the case, the output is taken for one print.
std::string with_newline_after_prints(const std::string& output, const ReferenceRun& reference) {
  if (reference.outcome.output != output) return output.empty() ? output : output + "\n";
  std::string lines;
  std::size_t start = 0;
  for (const std::size_t end : reference.record.print_ends) {
    lines.append(output, start, end - start) += '\n';
    start = end;
  }
  return lines.append(output, start);
}

/// So that a run's memory does not grow with what its target prints.
void trim_evidence(Evidence& evidence) {
  constexpr std::size_t kKeptPastExpected = 512;
  constexpr std::size_t kKeptInput = 4096;
  const auto trim = [](std::string& text, std::size_t size) {
    text.resize(char_boundary(text, size));
    text.shrink_to_fit();
  };
  trim(evidence.input, kKeptInput);
  trim(evidence.actual.output, evidence.expected.output.size() + kKeptPastExpected);
  if (evidence.actual.stack)
    trim(*evidence.actual.stack, evidence.expected.stack.value_or("").size() + kKeptPastExpected);
}

}  // namespace

CaseResult skipped_case(const Case& each, const Implementation& implementation, std::string reason) {
  CaseResult result;
  result.id = each.id;
  result.implementation = implementation.name;
  result.language = each.language->name;
  result.level = each.level;
  result.expects_error = each.expected.error.has_value();
  result.reason = std::move(reason);
  result.rules = each.rules;
  result.file = each.file;
  result.line = each.line;
  return result;
}

CaseRunner::CaseRunner(const Implementation& implementation, const RuleBook& rules)
    : implementation_(implementation), rules_(rules), targets_(make_targets(implementation, rules.language())) {}

CaseResult CaseRunner::run(const Case& each) {
  const auto& without = implementation_.without;
  const auto lacking = std::find_first_of(each.features.begin(), each.features.end(), without.begin(), without.end());
  if (lacking != each.features.end())
    return skipped_case(each, implementation_, fmt::format("needs the feature `{}`", *lacking));

  const bool wants_stack = each.expected.stack.has_value();
  const bool needs_whole_run =
      implementation_.habits.newline_after_print || (wants_stack && !targets_.front()->shows_stack());
  const ReferenceRun reference(*each.language, each.program, wants_stack,
                               needs_whole_run ? ReferenceRun::kDefaultSteps : kGlanceSteps);

  CaseResult result = skipped_case(each, implementation_, "");
  for (const auto& target : targets_) {
    Trial trial = try_on(*target, each, reference);
    result.verdict = trial.judgement.verdict;
    result.reason = std::move(trial.judgement.reason);
    result.relies_on = std::move(trial.relies_on);
    if (!misbehaves(result.verdict)) continue;
    if (!needs_whole_run && reference.outcome.status == Status::limit) {
      // The search for causes needs every rule that a failure relies on.
      const ReferenceRun whole(*each.language, each.program, false);
      result.relies_on = {whole.record.rules.begin(), whole.record.rules.end()};
    }
    if (targets_.size() > 1) result.reason += fmt::format(", on the {} engine", target->label());
    trim_evidence(result.evidence.emplace(std::move(trial.evidence)));
    break;
  }
  return result;
}

CaseRunner::Trial CaseRunner::try_on(Target& target, const Case& each, const ReferenceRun& reference) {
  if (each.expected.stack && !target.shows_stack()) return try_with_probe(target, each, reference);
  return execute(target, each, reference, nullptr);
}

CaseRunner::Trial CaseRunner::try_with_probe(Target& target, const Case& each, const ReferenceRun& reference) {
  const ProbeChoice first =
      choose_probe(each, reference, rules_, implementation_, [](auto& /*probe*/) { return true; });
  Trial trial = execute(target, each, reference, first.chosen ? &*first.chosen : nullptr);
  if (!first.chosen) return conforms(trial.judgement.verdict) ? Trial{{Verdict::skip, first.obstacle}} : trial;

  // One broken operator in the probe should fail the cases about that operator, not every case with a stack.
  const bool may_be_the_probe = trial.judgement.verdict == Verdict::fail || trial.judgement.verdict == Verdict::crash;
  if (!may_be_the_probe || probe_works(target, *first.chosen->probe)) return trial;
  const ProbeChoice second =
      choose_probe(each, reference, rules_, implementation_, [&](auto& probe) { return probe_works(target, probe); });
  if (second.chosen) return execute(target, each, reference, &*second.chosen);

  // With no probe working, no other case would report the fault.
  const auto& probes = rules_.language().stack_probes;
  if (std::none_of(probes.begin(), probes.end(), [&](auto& probe) { return probe_works(target, probe); })) return trial;
  Trial bare = execute(target, each, reference, nullptr);
  if (!conforms(bare.judgement.verdict)) return bare;
  return {{Verdict::skip, "the code that would show its stack does not work on this target"}};
}

bool CaseRunner::probe_works(Target& target, const StackProbe& probe) {
  if (const auto known = probe_health_.find(&probe); known != probe_health_.end()) return known->second;
  const SmokeTest& smoke = rules_.language().smoke_test;
  Case sample;
  sample.language = &rules_.language();
  sample.program.code = smoke.code;
  sample.expected = {std::string(smoke.output), std::string(smoke.stack), std::nullopt};
  const Program program = with_probe(sample.program, probe);
  const ProbedProgram probed = {&probe, program, ReferenceRun(*sample.language, program, false).record};
  const Trial trial = execute(target, sample, ReferenceRun(*sample.language, sample.program, true), &probed);
  return probe_health_[&probe] = conforms(trial.judgement.verdict);
}

CaseRunner::Trial CaseRunner::execute(Target& target, const Case& each, const ReferenceRun& reference,
                                      const ProbedProgram* probed) {
  const Program& program = probed != nullptr ? probed->program : each.program;
  if (std::string obstacle = target.obstacle(program); !obstacle.empty()) return {{Verdict::skip, std::move(obstacle)}};
  const Habits& habits = implementation_.habits;
  Expectation expected = each.expected;
  if (probed == nullptr && !target.shows_stack()) expected.stack.reset();
  if (habits.newline_after_print) {
    expected.output = with_newline_after_prints(expected.output, reference);
    if (probed != nullptr)
      expected.stack->append(probed->record.print_ends.size() - reference.record.print_ends.size(), '\n');
  }
  const std::string stack = expected.stack.value_or("");
  Outcome actual = target.run({.program = program,
                               .wants_stack = expected.stack && probed == nullptr,
                               .expected_bytes = expected.output.size() + stack.size()});
  if (habits.newline_at_exit && actual.output.ends_with('\n') &&
      actual.output != expected.output + (probed != nullptr ? stack : "")) {
    actual.output.pop_back();
  }
  if (probed != nullptr) separate_stack(actual, expected);

  const bool compares_error_kind =
      implementation_.kind == Implementation::Kind::engines || implementation_.level == Level::may;
  const auto& relied_on = (probed != nullptr ? probed->record : reference.record).rules;
  return {judge(expected, actual, compares_error_kind),
          {each.program.code, probed != nullptr ? probed->program.code : "", each.program.input, expected,
           std::move(actual), ""},
          {relied_on.begin(), relied_on.end()}};
}

}  // namespace rescheck
