#include "harness/diagnose/rewriting.hpp"

#include <algorithm>

#include "harness/run/stack_probe.hpp"
#include "interp/core/text.hpp"

namespace rescheck {
namespace {

// Each edit costs a run of the reference.
constexpr std::size_t kLongestRewrittenCode = 400;
constexpr std::size_t kLongestPrintedStack = 200;
// How many times as long a program may run once it is rewritten.
constexpr std::uint64_t kGrowthInSteps = 4;

/// Applies a synonym wherever the program then ends as before. It works backwards, so that the inner of two nested
/// literals comes first, and no new text is rewritten.
Specimen with_synonym(const RuleBook& rules, Specimen specimen, const Synonym& synonym) {
  const std::uint64_t steps = std::min(kGrowthInSteps * ample_steps(specimen), kSpecimenSteps);
  for (std::size_t at = specimen.program().code.size(); at-- > 0;) {
    const auto edit = synonym.edit(std::string_view(specimen.program().code).substr(at));
    if (!edit || specimen.program().code.size() + edit->text.size() > kLongestRewrittenCode) continue;
    Program program = specimen.program();
    program.code.replace(at, edit->size, edit->text);
    Specimen changed = make_specimen(rules, std::move(program), specimen.as_case.expected.stack.has_value(), steps);
    Expectation wanted = specimen.as_case.expected;
    if (synonym.changes_output) wanted.output = changed.as_case.expected.output;
    if (!changed.has_met_limit && changed.as_case.expected == wanted) specimen = std::move(changed);
  }
  return specimen;
}

/// Does without as many of these rules as it can, in turn, and brings none of them back.
Specimen without_rules(const RuleBook& rules, Specimen specimen, const std::vector<std::string>& avoided,
                       const std::function<bool(const Specimen&)>& is_acceptable) {
  const auto brings_none_back = [&](const Specimen& changed) {
    const auto is_new = [&](const std::string& id) {
      return changed.relies_on_rule(id) && !specimen.relies_on_rule(id);
    };
    return is_acceptable(changed) && std::ranges::none_of(avoided, is_new);
  };
  for (const std::string& rule : avoided) {
    if (specimen.relies_on_rule(rule))
      specimen = without_rule(rules, specimen, rule, brings_none_back).value_or(specimen);
  }
  return specimen;
}

}  // namespace

std::size_t count_among(const RuleSet& rules, const std::vector<std::string>& relies_on) {
  return std::ranges::count_if(relies_on, [&](const std::string& id) { return rules.contains(id); });
}

std::vector<Program> with_top_printed(const Language& language, const Program& program) {
  constexpr std::size_t kMaxPrints = 3;
  const std::string_view print = language.examples.print_top;
  std::vector<Program> programs;
  for (Program next = program; programs.size() < kMaxPrints && !print.empty(); programs.push_back(next)) {
    if (next.code.ends_with(' ') && print.starts_with(' ')) next.code.pop_back();
    next.code += print;
  }
  return programs;
}

std::vector<Specimen> with_stack_printed(const RuleBook& rules, const Specimen& specimen) {
  const Language& language = rules.language();
  const Program& program = specimen.program();
  const std::string stack = specimen.as_case.expected.stack.value_or("");
  std::vector<Program> programs;
  if (language.examples.ways_to_print == nullptr) {
    programs = with_top_printed(language, program);
    std::ranges::reverse(programs);
  } else if (!stack.empty() && stack.size() <= kLongestPrintedStack) {
    for (std::string& code : language.examples.ways_to_print(program.code, stack))
      programs.push_back({std::move(code), program.input, program.files});
  }
  for (const StackProbe& probe : language.stack_probes) programs.push_back(with_probe(program, probe));

  const std::uint64_t steps = ample_steps(specimen) + 2 * kLongestPrintedStack;
  std::vector<Specimen> forms;
  for (Program& each : programs) {
    if (Specimen form = make_specimen(rules, std::move(each), false, steps); form.runs_cleanly())
      forms.push_back(std::move(form));
  }
  return forms;
}

std::optional<Specimen> without_rule(const RuleBook& rules, const Specimen& specimen, std::string_view rule,
                                     const std::function<bool(const Specimen&)>& is_acceptable) {
  for (const Synonym& synonym : rules.language().examples.synonyms) {
    if (!is_listed(synonym.avoids, rule)) continue;
    Specimen changed = with_synonym(rules, specimen, synonym);
    if (!changed.relies_on_rule(rule) && is_acceptable(changed)) return changed;
  }
  return std::nullopt;
}

std::optional<Specimen> rewrite_to_avoid(const RuleBook& rules, const Implementation& implementation, const Case& each,
                                         RuleSet avoided) {
  for (const std::string& id : each.rules) avoided.erase(id);
  const Specimen whole = make_specimen(rules, each.program, each.expected.stack.has_value());
  if (whole.has_met_limit) return std::nullopt;
  const auto is_still_a_test = [&](const Specimen& form) {
    const auto is_kept = [&](const std::string& id) { return form.relies_on_rule(id) || !whole.relies_on_rule(id); };
    return form.binds(implementation) && form.is_fair_to(implementation) && std::ranges::all_of(each.rules, is_kept);
  };
  const auto left_in = [&](const Specimen& form) { return count_among(avoided, form.relies_on); };

  std::vector<Specimen> forms = each.expected.stack ? with_stack_printed(rules, whole) : std::vector{whole};
  std::erase_if(forms, std::not_fn(is_still_a_test));
  // A form that needs no synonym is the closest to the case, and the cheapest to find.
  std::stable_partition(forms.begin(), forms.end(), [&](const Specimen& form) { return left_in(form) == 0; });
  std::optional<Specimen> best;
  for (const Specimen& form : forms) {
    // A synonym can bury other code in data, where it can no longer be rewritten. So the order may matter.
    for (const auto& order :
         {std::vector(avoided.begin(), avoided.end()), std::vector(avoided.rbegin(), avoided.rend())}) {
      if (best && left_in(*best) == 0) return best;
      Specimen changed = without_rules(rules, form, order, is_still_a_test);
      if (!best || left_in(changed) < left_in(*best)) best = std::move(changed);
      if (left_in(form) < 2) break;
    }
  }
  return best;
}

}  // namespace rescheck
