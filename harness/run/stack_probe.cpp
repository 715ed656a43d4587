#include "harness/run/stack_probe.hpp"

#include <fmt/format.h>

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
const Rule* weakest_added_rule(const Case& each, const RunRecord& plain, const RunRecord& probed,
                               const RuleBook& rules) {
  const Rule* weakest = nullptr;
  for (const std::string_view id : probed.rules) {
    const Rule* rule = rules.find(id);
    if (rule == nullptr || rule->level <= (weakest != nullptr ? weakest->level : each.level)) continue;
    // The level of a user's case is the user's business, so what the program needs by itself does not count.
    if (!std::ranges::binary_search(plain.rules_of_program, id)) weakest = rule;
  }
  return weakest;
}

}  // namespace

Program with_probe(Program program, const StackProbe& probe) {
  program.code = fmt::format("{}{}{}", probe.before, program.code, probe.after);
  return program;
}

ProbeChoice choose_probe(const Case& each, const ReferenceRun& plain, const RuleBook& rules, Level level,
                         std::span<const StackProbe> probes) {
  if (!each.language->is_built_in())
    return {std::nullopt, "the stack cannot be checked: a language folder has no probes, so only an adapter shows it"};
  if (plain.outcome.status != Status::finished) {
    return {std::nullopt, "the stack cannot be checked, because the reference does not finish this program"};
  }
  ProbeChoice choice = {std::nullopt,
                        "the stack cannot be checked, because code that prints it would change the program"};
  for (const StackProbe& probe : probes) {
    Program program = with_probe(each.program, probe);
    ReferenceRun probed(*each.language, program, false);
    if (!only_adds_the_stack(each, plain, probed)) continue;
    const Rule* added = weakest_added_rule(each, plain.record, probed.record, rules);
    if (added != nullptr && added->level > level) {
      choice.obstacle = fmt::format("the stack cannot be checked, because printing it needs {}, which has level {}",
                                    added->id, to_string(added->level));
    } else if (added == nullptr || !choice.chosen) {
      choice.chosen = {std::move(program), std::move(probed)};
      if (added == nullptr) break;
    }
  }
  return choice;
}

}  // namespace rescheck
