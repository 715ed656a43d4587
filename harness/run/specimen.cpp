#include "harness/run/specimen.hpp"

#include <algorithm>

#include "harness/suite/fairness.hpp"
#include "harness/system/signals.hpp"

namespace rescheck {

bool Specimen::relies_on_rule(std::string_view id) const {
  return std::ranges::binary_search(relies_on, id, std::less());
}

bool binds(const Case& each, const Implementation& implementation) {
  return each.level <= implementation.level &&
         std::ranges::find_first_of(each.features, implementation.without) == each.features.end();
}

bool Specimen::is_fair_to(const Implementation& implementation) const {
  return implementation.kind == Implementation::Kind::engines ||
         (!has_met_limit && work <= fair_work(implementation.timeout));
}

Specimen make_specimen(const RuleBook& rules, Program program, bool wants_stack, std::uint64_t steps) {
  RunRecord record;
  Outcome outcome = rules.language().reference().run(
      program,
      {.limits = fuzzing_limits(steps), .wants_stack = wants_stack, .poll = throw_if_cancelled, .record = &record});
  Specimen specimen = {
      {}, {record.rules.begin(), record.rules.end()}, outcome.status == Status::limit, plain_work(record, outcome)};
  specimen.has_warning = outcome.status == Status::finished && !outcome.diagnostics.empty();
  if (specimen.has_met_limit) specimen.obstacle = outcome.fault.message;
  specimen.uses = record.uses.list();
  specimen.time = Seconds(record.seconds);
  Case& each = specimen.as_case;
  each.language = &rules.language();
  each.program = std::move(program);
  for (const std::string& id : specimen.relies_on) {
    if (const Rule* rule = rules.find(id)) allow_for(each, *rule);
  }
  expect(each, std::move(outcome));
  return specimen;
}

std::optional<Specimen> admit_specimen(const RuleBook& rules, const Implementation& implementation,
                                       const Program& program, std::uint64_t steps) {
  // Writing the final stack down has rules of its own, and without them the output may still count.
  const bool may_show_stack = implementation.kind == Implementation::Kind::engines ||
                              implementation.kind == Implementation::Kind::adapter ||
                              !rules.language().stack_probes.empty();
  for (const bool wants_stack : {may_show_stack, false}) {
    Specimen specimen = make_specimen(rules, program, wants_stack, steps);
    if (specimen.binds(implementation)) return specimen;
    if (!specimen.as_case.expected.stack) break;
  }
  return std::nullopt;
}

std::uint64_t ample_steps(const Specimen& specimen) {
  for (std::uint64_t steps = 100; !specimen.has_met_limit && 2 * steps < kSpecimenSteps; steps *= 2) {
    const RunOptions options = {.limits = fuzzing_limits(steps), .wants_stack = false};
    if (specimen.as_case.language->reference().run(specimen.program(), options).status != Status::limit)
      return 2 * steps;
  }
  return kSpecimenSteps;
}

}  // namespace rescheck
