#include "harness/run/stack_probe.hpp"

#include <fmt/core.h>

#include <algorithm>

namespace rescheck {
namespace {

bool only_adds_the_stack(const Case& each, const ReferenceRun& plain, const ReferenceRun& probed) {
  const auto is_still_tested = [&](const std::string& id) {
    return probed.record.rules.contains(id) || !plain.record.rules.contains(id);
  };
  return probed.outcome.status == Status::finished &&
         probed.outcome.output == plain.outcome.output + *plain.outcome.stack &&
         std::all_of(each.rules.begin(), each.rules.end(), is_still_tested);
}

/// The weakest rule beyond the case's level that the probe brings in, or null.
const Rule* weakest_added_rule(const Case& each, const RunRecord& probed, const RuleBook& rules) {
  std::optional<ReferenceRun> bare;
  const Rule* weakest = nullptr;
  for (const std::string_view id : probed.rules) {
    const Rule* rule = rules.find(id);
    if (rule == nullptr || rule->level <= (weakest != nullptr ? weakest->level : each.level)) continue;
    // The level of a user's case is the user's business, so what the program needs by itself does not count.
    if (!bare) bare.emplace(*each.language, each.program, false);
    if (!bare->record.rules.contains(id)) weakest = rule;
  }
  return weakest;
}

}  // namespace

Program with_probe(Program program, const StackProbe& probe) {
  program.code = fmt::format("{}{}{}", probe.before, program.code, probe.after);
  return program;
}

ProbeChoice choose_probe(const Case& each, const ReferenceRun& plain, const RuleBook& rules,
                         const Implementation& implementation,
                         const std::function<bool(const StackProbe&)>& is_usable) {
  if (plain.outcome.status != Status::finished) {
    return {std::nullopt, "the stack cannot be checked, because the reference does not finish this program"};
  }
  ProbeChoice choice = {std::nullopt,
                        "the stack cannot be checked, because code that prints it would change the program"};
  for (const StackProbe& probe : each.language->stack_probes) {
    if (!is_usable(probe)) continue;
    Program program = with_probe(each.program, probe);
    ReferenceRun probed(*each.language, program, false);
    if (!only_adds_the_stack(each, plain, probed)) continue;
    const Rule* added = weakest_added_rule(each, probed.record, rules);
    if (added != nullptr && added->level > implementation.level) {
      choice.obstacle = fmt::format("the stack cannot be checked, because printing it needs {}, which has level {}",
                                    added->id, to_string(added->level));
    } else if (added == nullptr || !choice.chosen) {
      choice.chosen = {&probe, std::move(program), std::move(probed.record)};
      if (added == nullptr) break;
    }
  }
  return choice;
}

void separate_stack(Outcome& outcome, const Expectation& expected) {
  std::string& output = outcome.output;
  if (outcome.status != Status::finished) return;
  const bool is_stack_right = output.ends_with(*expected.stack);
  if (!is_stack_right && !output.starts_with(expected.output)) return;
  const std::size_t cut = is_stack_right ? output.size() - expected.stack->size() : expected.output.size();
  outcome.stack = output.substr(cut);
  output.resize(cut);
}

}  // namespace rescheck
