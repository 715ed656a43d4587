#include "fuzz/campaign/investigator.hpp"

#include <fmt/format.h>

#include "fuzz/folder/reference_check.hpp"
#include "harness/system/signals.hpp"
#include "interp/core/visible.hpp"

namespace rescheck::fuzz {
namespace {

constexpr Seconds kReductionTime(60);

}  // namespace

Investigator::Investigator(Rig& rig, const Suite& suite, const Listener& listener, std::size_t jobs)
    : rig_(rig),
      listener_(listener),
      jobs_(jobs),
      triage_(rig, suite),
      examiner_(rig.runner, true, &triage_.broken_rules()) {
  if (const Language& language = rig.runner.rules().language(); !language.is_built_in())
    signatures_.emplace(Syntax::of(language));
}

void Investigator::report_habits() {
  const Implementation& implementation = rig_.runner.implementation();
  const RuleBook& rules = rig_.runner.rules();
  std::set<std::string> reported;
  for (const HabitNote& habit : describe_habits(implementation.habits, rules)) {
    if (habit.rule.empty() || !rules.binds(habit.rule, implementation.level, implementation.without)) continue;
    for (const std::string_view code : rules.language().examples.printing) {
      if (reported.contains(habit.rule)) break;
      Finding finding = {make_specimen(rules, {std::string(code), "", {}}, false), {}};
      finding.specimen.as_case.rules = {habit.rule};
      finding.specimen.as_case.level = std::max(finding.specimen.as_case.level, rules.find(habit.rule)->level);
      finding.difference = examiner_.examine(finding.specimen);
      if (finding.difference.agreement != Agreement::differ) continue;
      reported.insert(habit.rule);
      ++findings_;
      listener_.on_finding(finding, habit.rule);
    }
  }
}

bool Investigator::investigate(const Batch& batch, const Comparison& difference) {
  Finding best = {batch.whole(), difference};
  const auto on_step = [&](const Finding& step) { listener_.on_draft(&(best = step)); };
  on_step(Finding(best));
  // One hang more is waited out in full, with nothing else running. A reduction has to sit through many.
  rig_.runner.time_limit().shorten_after(1);
  try {
    if (drop_if_reference_varies(best)) return false;
    const Reproduction seen = reproduce([&] { return examiner_.examine(batch.whole()); });
    if (!seen.is_confirmed()) {
      rig_.runner.time_limit().wait_in_full();
      handle_unconfirmed(best, seen);
      return true;
    }
    Reproduction narrowed = seen;
    const Finding suspect = batch.narrow(examiner_, seen.difference, on_step);
    narrowed.difference = suspect.difference;
    best = reduce_finding(examiner_, suspect, narrowed,
                          {Hold::any_difference, kReductionTime, on_step, listener_.on_progress});
    if (drop_if_reference_varies(best)) return false;
  } catch (const OutOfTime&) {
    best.is_unfinished = true;
  }
  name_cause(best);
  rig_.runner.time_limit().wait_in_full();
  return true;
}

bool Investigator::drop_if_reference_varies(const Finding& finding) {
  const Program& program = finding.specimen.program();
  if (has_steady_reference(rig_.runner.rules().language(), program)) return false;
  rig_.runner.time_limit().wait_in_full();
  listener_.on_draft(nullptr);
  if (!std::exchange(has_seen_reference_vary_, true)) {
    listener_.on_note(fmt::format("The reference's own result varies on {}, so such programs are no findings.",
                                  visible_quoted(clipped(program.code, 100))));
  }
  return true;
}

/// One difference that goes away may be a rare fault. Two, or a hang, are likelier to be the work of other jobs.
void Investigator::handle_unconfirmed(Finding finding, const Reproduction& seen) {
  if (jobs_ == 1 || seen.hits > 0) return report_unreproducible(std::move(finding));
  listener_.on_draft(nullptr);
  if (!vanished_ && !finding.difference.is_hang()) {
    vanished_ = std::move(finding);
    return;
  }
  vanished_.reset();
  jobs_ = 1;
  listener_.on_note(
      fmt::format("Differences went away when their programs ran alone, so the run goes on with one job. {}",
                  kCureForParallelTrouble));
}

void Investigator::report_unreproducible(Finding finding) {
  if (!unreproducible_kinds_.insert(finding.difference.kind).second) return listener_.on_draft(nullptr);
  finding.is_reproducible = false;
  ++findings_;
  listener_.on_finding(finding, "");
}

void Investigator::finish() {
  if (vanished_) report_unreproducible(*std::exchange(vanished_, std::nullopt));
}

void Investigator::name_cause(const Finding& finding) {
  const std::size_t known = broken_rules().size();
  const std::string rule = signatures_ ? "" : triage_.attribute(finding, jobs_);
  const bool is_new = signatures_    ? signatures_->add(finding)
                      : rule.empty() ? !std::exchange(has_finding_without_rule_, true)
                                     : broken_rules().size() > known;
  if (!is_new) return listener_.on_draft(nullptr);
  ++findings_;
  listener_.on_finding(finding, rule);
}

}  // namespace rescheck::fuzz
