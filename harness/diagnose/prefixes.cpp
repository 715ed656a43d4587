#include "harness/diagnose/prefixes.hpp"

#include <algorithm>

#include "interp/core/visible.hpp"

namespace rescheck {
namespace {

/// The starts of a program that finish by themselves, with a stack that the target can be held to. Shortest first.
std::vector<Specimen> prefixes_of(const Experiments& experiments, const Specimen& whole) {
  constexpr std::size_t kLongestCode = 200;
  const Program& program = whole.program();
  const std::uint64_t steps = ample_steps(whole);
  std::vector<Specimen> prefixes;
  for (std::size_t size = 1; size <= program.code.size() && program.code.size() <= kLongestCode; ++size) {
    if (char_boundary(program.code, size) != size) continue;
    auto prefix = admit_specimen(experiments.rules(), experiments.implementation(),
                                 {program.code.substr(0, size), program.input, program.files}, steps);
    if (prefix && prefix->as_case.expected.stack) prefixes.push_back(std::move(*prefix));
  }
  return prefixes;
}

/// Whether a program does no more than some literals would. Any other may leave state that its stack does not show.
bool is_only_literals(const RuleBook& rules, const Specimen& specimen) {
  RuleSet of_literals;
  for (const std::string& way : rules.language().examples.ways_to_push(*specimen.as_case.expected.stack)) {
    const Specimen literals = make_specimen(rules, {way, "", {}}, true);
    of_literals.insert(literals.relies_on.begin(), literals.relies_on.end());
  }
  return count_among(of_literals, specimen.relies_on) == specimen.relies_on.size();
}

/// The rules that a program relies on once its first `size` bytes have run. Nothing if it does not end as expected
/// when it is run in two parts.
std::optional<RuleSet> rules_after(const Specimen& specimen, std::size_t size) {
  const Case& each = specimen.as_case;
  const Limits limits = fuzzing_limits(kSpecimenSteps);
  Input input(each.program.input);
  Output output(limits.output_bytes);
  RunRecord record;
  const Environment environment{
      .input = input, .output = output, .limits = limits, .record = &record, .files = each.program.files};
  const auto session = each.language->reference().start(environment);
  session->run(std::string_view(each.program.code).substr(0, size));
  record = {};
  const Status status = session->run(std::string_view(each.program.code).substr(size)).status;
  if (status != (each.expected.error ? Status::error : Status::finished) || output.take() != each.expected.output)
    return std::nullopt;
  return RuleSet(record.rules.begin(), record.rules.end());
}

/// The program with literals in place of its start, for each way to write them with which it ends as before.
std::vector<Specimen> with_literals_for(const RuleBook& rules, const Specimen& start, const Specimen& whole) {
  std::vector<Specimen> forms;
  Expectation wanted = whole.as_case.expected;
  wanted.output.erase(0, start.as_case.expected.output.size());
  for (const std::string& literals : rules.language().examples.ways_to_push(*start.as_case.expected.stack)) {
    Program program = whole.program();
    program.code.replace(0, start.program().code.size(), literals);
    Specimen form = make_specimen(rules, std::move(program), wanted.stack.has_value(), ample_steps(whole));
    if (!form.has_met_limit && form.as_case.expected == wanted) forms.push_back(std::move(form));
  }
  return forms;
}

/// A right stack says nothing of the names and blocks that a start leaves behind, and literals leave none. True if the
/// language cannot tell.
bool fails_after_literals(Experiments& experiments, const Specimen& start, const Specimen& whole) {
  if (experiments.rules().language().examples.ways_to_push == nullptr) return true;
  const std::vector<Specimen> forms = with_literals_for(experiments.rules(), start, whole);
  return !forms.empty() && misbehaves(experiments.run(forms.front()).verdict);
}

}  // namespace

std::optional<Program> cut_after_first_use(Experiments& experiments, const Specimen& whole, const std::string& rule) {
  std::vector<Specimen> prefixes = prefixes_of(experiments, whole);
  if (whole.as_case.expected.error) prefixes.push_back(whole);
  const auto after = std::ranges::find_if(prefixes, [&](const Specimen& each) { return each.relies_on_rule(rule); });
  // A rule about printing the stack is no use of the program's.
  if (after == prefixes.end() || !make_specimen(experiments.rules(), after->program(), false).relies_on_rule(rule))
    return std::nullopt;
  const Specimen* before = after == prefixes.begin() ? nullptr : &*std::prev(after);
  const auto& operators = experiments.rules().language().examples.operators;
  const auto is_new_operator = [&](const std::string& id) {
    return (before == nullptr || !before->relies_on_rule(id)) &&
           std::ranges::count(operators, id, &OperatorExamples::rule) > 0;
  };
  const bool is_first_wrong = std::ranges::count_if(after->relies_on, is_new_operator) <= 1 &&
                              (before == nullptr || experiments.run(*before).verdict == Verdict::pass) &&
                              misbehaves(experiments.run(*after).verdict) &&
                              (before == nullptr || fails_after_literals(experiments, *before, *after));
  return is_first_wrong ? std::optional(after->program()) : std::nullopt;
}

RuleSet rules_of_sound_start(Experiments& experiments, const Specimen& specimen) {
  const RuleBook& rules = experiments.rules();
  if (rules.language().examples.ways_to_push == nullptr) return {};
  std::vector<Specimen> prefixes = prefixes_of(experiments, specimen);
  std::ranges::reverse(prefixes);
  for (const Specimen& prefix : prefixes) {
    const std::string& code = prefix.program().code;
    if (code == specimen.program().code || !is_only_literals(rules, prefix)) continue;
    const std::optional<RuleSet> later = rules_after(specimen, code.size());
    if (!later || experiments.run(prefix).verdict != Verdict::pass) continue;
    RuleSet cleared;
    for (const std::string& id : make_specimen(rules, prefix.program(), false).relies_on) {
      if (!later->contains(id)) cleared.insert(id);
    }
    return cleared;
  }
  return {};
}

RuleSet rules_of_sound_end(Experiments& experiments, const Specimen& specimen) {
  const RuleBook& rules = experiments.rules();
  const Examples& examples = rules.language().examples;
  if (examples.ways_to_push == nullptr || !specimen.runs_cleanly()) return {};
  const std::vector<Specimen> prefixes = prefixes_of(experiments, specimen);
  const auto start = std::ranges::find_if(prefixes, [&](const Specimen& each) {
    return each.program().code.size() + examples.print_top.size() == specimen.program().code.size() &&
           each.as_case.expected.output != specimen.as_case.expected.output;
  });
  if (start == prefixes.end() || is_only_literals(rules, *start)) return {};
  const Specimen unprinted = make_specimen(rules, start->program(), false);
  for (const Specimen& form : with_literals_for(rules, *start, specimen)) {
    if (!form.binds(experiments.implementation()) || experiments.run(form).verdict != Verdict::pass) continue;
    RuleSet cleared = rules_after(specimen, start->program().code.size()).value_or(RuleSet());
    std::erase_if(cleared, [&](const auto& id) { return !form.relies_on_rule(id) || unprinted.relies_on_rule(id); });
    return cleared;
  }
  return {};
}

}  // namespace rescheck
