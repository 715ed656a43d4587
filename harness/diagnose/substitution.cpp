#include "harness/diagnose/substitution.hpp"

#include <algorithm>

#include "interp/core/text.hpp"
#include "interp/core/utf8.hpp"

namespace rescheck {
namespace {

constexpr std::size_t kLongestSubstitutedCode = 64;
constexpr std::size_t kMaxSubstitutions = 16;
constexpr std::uint64_t kStepsOfAPart = 1000;

class Substitution {
 public:
  Substitution(Experiments& experiments, const Specimen& whole, const RuleSet& barred,
               std::vector<std::string>& suspects)
      : experiments_(experiments), whole_(whole), barred_(barred), suspects_(suspects) {}

  /// Longer parts come first, since they clear more at once.
  void run() {
    if (!failure_) return;
    const std::size_t size = whole_.program().code.size();
    for (std::size_t length = size; length > 0; --length) {
      for (std::size_t start = 0; start + length <= size; ++start) try_literals(start, length);
    }
    for (const std::string& rule : std::vector(suspects_)) try_synonyms(rule);
    for (const Workaround& each : experiments_.rules().language().examples.workarounds) try_workaround(each);
  }

 private:
  void try_literals(std::size_t start, std::size_t length) {
    const Program& program = whole_.program();
    const std::string code = program.code.substr(start, length);
    if (tried_.size() >= kMaxSubstitutions || !is_utf8(code)) return;
    const Specimen part =
        make_specimen(experiments_.rules(), {code, start == 0 ? program.input : "", {}}, true, kStepsOfAPart);
    const Expectation& pushed = part.as_case.expected;
    if (!pushed.stack || !pushed.output.empty()) return;
    for (const std::string& way : experiments_.rules().language().examples.ways_to_push(*pushed.stack)) {
      Program changed = program;
      changed.code.replace(start, length, way);
      const bool wants_stack = whole_.as_case.expected.stack.has_value();
      const Specimen form = make_specimen(experiments_.rules(), std::move(changed), wants_stack, ample_steps_);
      if (fails_alike(form) && !is_pushed_wrongly(way, part)) keep_rules_of(form);
    }
  }

  void try_synonyms(const std::string& rule) {
    if (!is_listed(suspects_, rule)) return;
    without_rule(experiments_.rules(), whole_, rule, [&](const Specimen& changed) {
      if (fails_alike(changed)) keep_rules_of(changed);
      return !is_listed(suspects_, rule);
    });
  }

  /// False without a run if it could clear nothing.
  bool fails_alike(const Specimen& changed) {
    const auto is_kept = [&](const std::string& id) { return changed.relies_on_rule(id); };
    const auto is_brought_in = [&](const std::string& id) { return is_kept(id) && !whole_.relies_on_rule(id); };
    const bool is_worth_a_run = !changed.has_met_limit && changed.as_case.expected == whole_.as_case.expected &&
                                changed.binds(experiments_.implementation()) &&
                                std::ranges::none_of(barred_, is_brought_in) &&
                                std::ranges::any_of(suspects_, is_kept) && !std::ranges::all_of(suspects_, is_kept);
    if (!is_worth_a_run) return false;
    tried_.insert(changed.program().code);
    const std::optional<Evidence>& failure = experiments_.run(changed).evidence;
    return failure && failure->actual.ends_like(failure_->actual);
  }

  /// Whether literals go wrong by themselves, through a rule that the part which they replace does not use. Two faults
  /// can then look like one.
  bool is_pushed_wrongly(const std::string& literals, const Specimen& part) {
    const Specimen alone = make_specimen(experiments_.rules(), {literals, "", {}}, true);
    const auto is_new = [&](const std::string& id) { return !part.relies_on_rule(id); };
    return std::ranges::any_of(alone.relies_on, is_new) && misbehaves(experiments_.run(alone).verdict);
  }

  void keep_rules_of(const Specimen& changed) {
    std::erase_if(suspects_, [&](const std::string& id) { return !changed.relies_on_rule(id); });
  }

  /// So small a program can pass by luck, so the workaround must also suit the examples of the operators.
  void try_workaround(const Workaround& workaround) {
    const auto passes_with_it = [&](Specimen specimen) {
      replace_all(specimen.as_case.program.code, workaround.usual, workaround.code);
      return experiments_.run(specimen).verdict == Verdict::pass;
    };
    if (!is_listed(suspects_, workaround.rule) || !passes_with_it(whole_)) return;
    for (const OperatorExamples& examples : experiments_.rules().language().examples.operators) {
      const Program program = {examples.codes.front(), examples.input, examples.files};
      if (program.code.find(workaround.usual) != std::string::npos &&
          !passes_with_it(make_specimen(experiments_.rules(), program, false))) {
        return;
      }
    }
    suspects_ = {std::string(workaround.rule)};
  }

  Experiments& experiments_;
  const Specimen& whole_;
  const RuleSet& barred_;
  std::vector<std::string>& suspects_;
  const std::uint64_t ample_steps_ = ample_steps(whole_);
  const std::optional<Evidence>& failure_ = experiments_.run(whole_).evidence;
  std::set<std::string> tried_;
};

}  // namespace

void narrow_by_substitution(Experiments& experiments, const Specimen& failing, const RuleSet& barred,
                            std::vector<std::string>& suspects) {
  if (experiments.rules().language().examples.ways_to_push != nullptr &&
      failing.program().code.size() <= kLongestSubstitutedCode) {
    Substitution(experiments, failing, barred, suspects).run();
  }
}

}  // namespace rescheck
