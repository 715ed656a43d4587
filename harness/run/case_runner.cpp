#include "harness/run/case_runner.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "harness/run/judge.hpp"
#include "harness/run/specimen.hpp"
#include "harness/run/trial.hpp"
#include "harness/suite/fairness.hpp"
#include "interp/core/errors.hpp"
#include "interp/core/visible.hpp"

namespace rescheck {
namespace {

using Clock = std::chrono::steady_clock;

constexpr std::string_view kCutShort =
    "still running long after it should have ended; earlier hangs had shortened the time-out";

/// So that a run's memory does not grow with what its target prints.
void trim_evidence(Evidence& evidence) {
  constexpr std::size_t kKeptPastExpected = 512;
  const auto trim = [](std::string& text, std::size_t size) {
    text.resize(char_boundary(text, size));
    text.shrink_to_fit();
  };
  trim(evidence.input, Evidence::kKeptInput);
  trim(evidence.actual.output, evidence.expected.output.size() + kKeptPastExpected);
  if (evidence.actual.stack)
    trim(*evidence.actual.stack, evidence.expected.stack.value_or("").size() + kKeptPastExpected);
}

/// Only a case at level `may` can be unfair, to show what an interpreter's own limits are. Slowness is no fault there.
bool is_excused(const Case& each, const Trial& trial, Verdict verdict, const Implementation& implementation) {
  return (verdict == Verdict::timeout || verdict == Verdict::limit) && each.level == Level::may &&
         trial.work > fair_work(kDefaultTimeout) && implementation.kind != Implementation::Kind::engines;
}

}  // namespace

bool was_cut_short(const CaseResult& result) {
  return result.evidence && result.evidence->actual.fault.message == kCutShort;
}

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

CaseRunner::CaseRunner(Implementation implementation, const RuleBook& rules)
    : implementation_(std::move(implementation)), rules_(rules), pool_(implementation_, rules.language()) {
  if (implementation_.kind == Implementation::Kind::engines) return;
  failed_contact_ = make_first_contact(implementation_, rules, *pool_.borrow()->front());
  if (shows_stack_ || failed_contact_) return;
  std::ranges::copy_if(rules.language().stack_probes, std::back_inserter(probes_),
                       [&](const StackProbe& probe) { return probe_works(probe); });
}

CaseResult CaseRunner::run(const Case& each) {
  CaseResult result = run_with(each, probes_);
  for (std::size_t retry = 0; retry < retries_ && misbehaves(result.verdict); ++retry) result = run_with(each, probes_);
  return result;
}

void CaseRunner::require_working_target() const {
  if (failed_contact_) throw UserError(failed_contact_->explanation);
}

/// One example is enough, since the others may fail for reasons of their own.
bool CaseRunner::probe_works(const StackProbe& probe) {
  for (const std::string_view code : rules_.language().examples.leaving_a_stack) {
    const Verdict verdict =
        run_with(make_specimen(rules_, {std::string(code), "", {}}, true).as_case, {&probe, 1}).verdict;
    if (verdict == Verdict::pass || verdict == Verdict::timeout) return verdict == Verdict::pass;
  }
  return false;
}

Outcome CaseRunner::run_in_time(Target& target, Request request, Seconds reference_time) {
  request.time = time_limit_.for_program(reference_time);
  const auto start = Clock::now();
  Outcome outcome = target.run(request);
  if (outcome.status == Status::timeout) {
    time_limit_.record_hang();
    if (request.time < implementation_.timeout) outcome.fault.message = kCutShort;
  } else if (outcome.status == Status::finished) {
    time_limit_.record_ending(Clock::now() - start, reference_time);
  }
  return outcome;
}

CaseResult CaseRunner::run_with(const Case& each, std::span<const StackProbe> probes) {
  const auto lacking = std::ranges::find_first_of(each.features, implementation_.without);
  if (lacking != each.features.end())
    return skipped_case(each, implementation_, fmt::format("needs the feature `{}`", *lacking));

  const TargetPool::Loan targets = pool_.borrow();
  const auto start = Clock::now();
  const Trial trial = prepare_trial(each, rules_, implementation_, targets->front()->shows_stack(), probes);
  const Seconds reference_time = Clock::now() - start;
  if (std::string obstacle = targets->front()->obstacle(trial.program); !obstacle.empty())
    return skipped_case(each, implementation_, std::move(obstacle));

  CaseResult result = skipped_case(each, implementation_, trial.unchecked_stack);
  result.verdict = trial.unchecked_stack.empty() ? Verdict::pass : Verdict::skip;
  result.relies_on = trial.relies_on;
  result.uses = trial.uses;
  result.operators = trial.operators;
  result.probe_operators = trial.probe_operators;
  const bool compares_error_kind =
      implementation_.kind == Implementation::Kind::engines || implementation_.level == Level::may;
  for (const auto& target : *targets) {
    Outcome outcome = run_in_time(*target, trial.request(), reference_time);
    if (failed_contact_ && !failed_contact_->is_repeated_by(outcome)) has_shown_life_ = true;
    Reading reading = read_through(trial.habits, trial.forecast, std::move(outcome));
    Judgement judgement = judge(reading.expected, reading.actual, compares_error_kind);
    if (judgement.verdict == Verdict::pass) continue;
    if (is_excused(each, trial, judgement.verdict, implementation_))
      return skipped_case(each, implementation_, "too heavy to blame a slow interpreter for: " + judgement.reason);

    result.verdict = judgement.verdict;
    result.reason = std::move(judgement.reason);
    if (targets->size() > 1) result.reason += fmt::format(", on the {} engine", target->label());
    result.evidence = {each.program.code,
                       trial.forecast.is_probed ? trial.program.code : "",
                       each.program.input,
                       std::move(reading.expected),
                       std::move(reading.actual),
                       "",
                       std::nullopt,
                       each.program.files};
    trim_evidence(*result.evidence);
    break;
  }
  return result;
}

}  // namespace rescheck
