#include "harness/diagnose/reduction.hpp"

#include <algorithm>

#include "harness/diagnose/prefixes.hpp"
#include "harness/diagnose/substitution.hpp"
#include "harness/diagnose/symptoms.hpp"
#include "harness/run/stack_probe.hpp"
#include "interp/core/text.hpp"

namespace rescheck {
namespace {

// Counts, not clocks, so that the report is the same on every machine.
constexpr std::size_t kMaxRuns = 120;
constexpr std::size_t kRunsPerHang = kMaxRuns / 2;
constexpr std::size_t kMaxCandidates = 4000;

/// One reduction, with the smallest failing program so far.
class FailureReducer {
 public:
  FailureReducer(Experiments& experiments, const Shrinker& shrink, const Inquiry& inquiry, const Specimen& start,
                 const Reduction& failure)
      : experiments_(experiments),
        shrink_(shrink),
        inquiry_(inquiry),
        start_(start),
        first_rules_(failure.relies_on),
        program_(start.program()),
        smallest_(failure) {}

  Reduction run() {
    const auto cut = is_hang() ? std::nullopt : cut_after_first_use(experiments_, start_, inquiry_.suspect);
    smallest_.suspect = inquiry_.suspect;
    smallest_.starts_at_suspect = cut && accept_cut(*cut);
    is_near_known_fault_ = count_among(inquiry_.confirmed, smallest_.relies_on) > 0;
    if (smallest_.starts_at_suspect || is_near_known_fault_) shrink(true);
    if (!smallest_.starts_at_suspect) shrink(false);
    do_without_probe();
    if (!is_hang()) clear_rules_used_in_passing();
    narrow_by_output(experiments_.rules().language(), smallest_);
    smallest_.starts_at_suspect = smallest_.starts_at_suspect && is_listed(smallest_.relies_on, inquiry_.suspect);
    return smallest_;
  }

 private:
  [[nodiscard]] bool is_hang() const { return smallest_.evidence.actual.status == Status::timeout; }

  [[nodiscard]] bool output_shows_suspect(const Evidence& evidence, const std::vector<std::string>& rules) const {
    return is_listed(rules_shown_by(experiments_.rules().language(), evidence, rules), inquiry_.suspect);
  }

  void shrink(bool holds_suspect) {
    runs_ = 0;
    std::size_t candidates = 0;
    const auto fails = [&](const Program& candidate) {
      ++candidates;
      return accept(candidate, holds_suspect);
    };
    shrink_(experiments_.rules().language(), Program(program_), fails,
            [&] { return runs_ + hangs_ * kRunsPerHang >= kMaxRuns || candidates >= kMaxCandidates; });
  }

  [[nodiscard]] bool are_allowed(const std::vector<std::string>& rules) const {
    return std::ranges::all_of(rules, [&](const std::string& id) {
      if (is_listed(smallest_.relies_on, id)) return true;
      return !inquiry_.confirmed.contains(id) && (is_listed(first_rules_, id) || !inquiry_.accused.contains(id));
    });
  }

  /// Most candidates break the program or bring in other suspects, and the reference can tell that without the target.
  bool accept(const Program& candidate, bool holds_suspect) {
    auto specimen = admit_specimen(experiments_.rules(), experiments_.implementation(), candidate, steps_);
    if (!specimen || specimen->has_met_limit) return false;
    if (!specimen->is_fair_to(experiments_.implementation()) && specimen->work > start_.work) return false;
    if (specimen->as_case.expected.error && !start_.as_case.expected.error) return false;
    if (holds_suspect && !specimen->relies_on_rule(inquiry_.suspect)) return false;
    if (specimen->as_case.expected.stack && may_show_stack_ && are_allowed(specimen->relies_on)) {
      const CaseResult& result = run(*specimen);
      if (!misbehaves(result.verdict) || are_allowed(result.relies_on)) return take_if_failed(candidate, result);
      // It is the probe that brought in another suspect, and it would do so each time.
      may_show_stack_ = false;
    }
    if (specimen->as_case.expected.stack) specimen = make_specimen(experiments_.rules(), candidate, false, steps_);
    return are_allowed(specimen->relies_on) && take_if_failed(candidate, run(*specimen));
  }

  /// The cut is wrong in its stack. Where showing that would bring in a suspect, a print may do as well.
  bool accept_cut(const Program& cut) {
    return accept(cut, true) || std::ranges::any_of(with_top_printed(experiments_.rules().language(), cut),
                                                    [&](const Program& printing) { return accept(printing, true); });
  }

  const CaseResult& run(const Specimen& specimen) {
    const CaseResult& result = experiments_.run(specimen);
    ++(result.verdict == Verdict::timeout ? hangs_ : runs_);
    return result;
  }

  bool take_if_failed(const Program& program, const CaseResult& result) {
    if (!misbehaves(result.verdict)) return false;
    if (is_near_known_fault_ && result.evidence->actual.status != smallest_.evidence.actual.status) return false;
    if (is_shown_by_output_ && !output_shows_suspect(*result.evidence, result.relies_on)) return false;
    program_ = program;
    take(result);
    return true;
  }

  void take(const CaseResult& failure) {
    smallest_.relies_on = failure.relies_on;
    smallest_.uses = failure.uses;
    smallest_.evidence = *failure.evidence;
  }

  /// A program should show its fault when it is run by hand. The rules that only the probe needed are then cleared.
  void do_without_probe() {
    if (!smallest_.evidence.expected.stack || is_hang()) return;
    const Language& language = experiments_.rules().language();
    std::vector<Program> programs = with_top_printed(language, program_);
    programs.insert(programs.begin(), program_);
    for (const StackProbe& probe : language.stack_probes) {
      if (probe.before.size() + probe.after.size() <= program_.code.size() + 10)
        programs.push_back(with_probe(program_, probe));
    }
    for (const Program& program : programs) {
      const Specimen specimen = make_specimen(experiments_.rules(), program, false);
      if (!specimen.runs_cleanly() || !specimen.binds(experiments_.implementation())) continue;
      const auto is_new_and_known = [&](const std::string& id) {
        return inquiry_.confirmed.contains(id) && !is_listed(smallest_.relies_on, id);
      };
      if (std::ranges::any_of(specimen.relies_on, is_new_and_known)) continue;
      if (const CaseResult& result = experiments_.run(specimen); result.evidence) return take(result);
    }
  }

  void clear_rules_used_in_passing() {
    const Evidence& evidence = smallest_.evidence;
    const bool is_probed = !evidence.code_run.empty();
    const Specimen shown = make_specimen(
        experiments_.rules(), {is_probed ? evidence.code_run : evidence.code, program_.input, program_.files},
        evidence.expected.stack && !is_probed);
    // A failure with no output to compare is like many others, so only a rule that nothing accuses may be brought in.
    RuleSet barred = inquiry_.confirmed;
    if (evidence.actual.status != Status::finished) barred.insert(inquiry_.accused.begin(), inquiry_.accused.end());
    RuleSet sound = rules_of_sound_start(experiments_, shown);
    sound.merge(rules_of_sound_end(experiments_, shown));
    std::erase_if(smallest_.relies_on, [&](const std::string& id) { return sound.contains(id); });
    narrow_by_substitution(experiments_, shown, barred, smallest_.relies_on);
  }

  Experiments& experiments_;
  const Shrinker& shrink_;
  const Inquiry& inquiry_;
  const Specimen& start_;
  const std::uint64_t steps_ = ample_steps(start_);
  const std::vector<std::string> first_rules_;
  Program program_;
  Reduction smallest_;
  /// The smallest program must then show it too.
  const bool is_shown_by_output_ = output_shows_suspect(smallest_.evidence, smallest_.relies_on);
  bool may_show_stack_ = true;
  /// A reduction could then slip over to that fault. So it keeps the way in which the program ends, and at first also
  /// the suspect.
  bool is_near_known_fault_ = false;
  std::size_t runs_ = 0;
  std::size_t hangs_ = 0;
};

}  // namespace

std::optional<Reduction> reduce_failure(Experiments& experiments, const Shrinker& shrink, const Case& each,
                                        const CaseResult& failure, const Inquiry& inquiry) {
  Reduction failed = failure.reduction.value_or(as_reduction(failure));
  // A smaller program will print something else, so it may use the rules that this one's output cleared.
  for (const RuleUse& use : failed.uses) {
    if (!is_listed(failed.relies_on, use.rule)) failed.relies_on.push_back(use.rule);
  }
  Evidence& evidence = failed.evidence;
  // Smaller programs are judged by the reference, which is no guide where the case itself disagrees with it.
  const Specimen whole = make_specimen(experiments.rules(), each.program, each.expected.stack.has_value());
  if (!evidence.control && (whole.has_met_limit || whole.as_case.expected != each.expected)) return std::nullopt;
  if (evidence.control) evidence.code = *std::exchange(evidence.control, std::nullopt);
  const Specimen start =
      make_specimen(experiments.rules(), {evidence.code, each.program.input, each.program.files}, false);
  if (start.has_met_limit) return std::nullopt;
  return FailureReducer(experiments, shrink, inquiry, start, failed).run();
}

}  // namespace rescheck
