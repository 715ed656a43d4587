#include "harness/run/trial.hpp"

#include "harness/run/stack_probe.hpp"
#include "harness/suite/fairness.hpp"
#include "interp/core/text.hpp"

namespace rescheck {
namespace {

template <class Literals>
std::vector<std::string> copy_of(const Literals& literals) {
  return {literals.begin(), literals.end()};
}

void hold_to_cited_rules(Trial& trial, const Case& each, const RuleBook& rules) {
  for (const std::string& id : each.rules) {
    const Rule* rule = rules.find(id);
    if (rule == nullptr || rule->broken_by.empty()) continue;
    for (const std::string& habit : rule->broken_by) trial.habits = trial.habits.without(habit);
    if (!is_listed(trial.relies_on, id)) trial.relies_on.push_back(id);
  }
}

/// Tells a program that no probe suits from a target on which the suitable one does not work.
void leave_stack_unchecked(Trial& trial, const ProbeChoice& on_any_target) {
  trial.forecast.expected.stack.reset();
  trial.unchecked_stack = on_any_target.obstacle;
  if (!on_any_target.chosen) return;
  trial.unchecked_stack = "the code that would show its stack does not work on this target";
  trial.probe_operators = copy_of(on_any_target.chosen->reference.record.entries);
}

}  // namespace

Request Trial::request() const {
  const Expectation& expected = forecast.expected;
  return {.program = program,
          .wants_stack = expected.stack && !forecast.is_probed,
          .expected_bytes = expected.output.size() + expected.stack.value_or("").size()};
}

Trial prepare_trial(const Case& each, const RuleBook& rules, const Implementation& implementation, bool shows_stack,
                    std::span<const StackProbe> probes) {
  const Expectation& expected = each.expected;
  const ReferenceRun plain(*each.language, each.program, expected.stack || implementation.habits.final_stack);
  const bool needs_probe = expected.stack && !shows_stack;
  const auto probed =
      needs_probe ? choose_probe(each, plain, rules, implementation.level, probes).chosen : std::nullopt;
  const ReferenceRun& reference = probed ? probed->reference : plain;
  const RunRecord& record = reference.record;

  Trial trial;
  trial.program = probed ? probed->program : each.program;
  trial.forecast = {.expected = expected,
                    .printout = {expected.output + (probed ? *expected.stack : ""), reference.outcome.output, record},
                    .is_probed = probed.has_value(),
                    .leaves_items = !probed && plain.outcome.stack != "[]"};
  trial.habits = implementation.habits;
  trial.relies_on = expected.stack && shows_stack ? copy_of(record.rules) : copy_of(record.rules_of_program);
  // Nothing measures an external reference, so its cases are taken at their word.
  if (!each.language->is_built_in()) trial.relies_on = each.rules;
  trial.uses = record.uses.list();
  trial.operators = copy_of(record.entries);
  trial.work = plain_work(record, reference.outcome);
  hold_to_cited_rules(trial, each, rules);
  if (needs_probe && !probed)
    leave_stack_unchecked(trial, choose_probe(each, plain, rules, implementation.level, each.language->stack_probes));
  return trial;
}

}  // namespace rescheck
