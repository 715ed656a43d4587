#include "harness/diagnose/substitution.hpp"

#include <algorithm>
#include <functional>
#include <set>

#include "harness/run/specimen.hpp"
#include "interp/core/text.hpp"
#include "interp/core/utf8.hpp"

namespace rescheck {
namespace {

constexpr std::size_t kLongestSubstitutedCode = 64;
constexpr std::size_t kMaxSubstitutions = 16;
constexpr std::uint64_t kStepsOfAPart = 1000;

class Substitution {
 public:
  Substitution(CaseRunner& runner, const Program& program, bool wants_stack, std::vector<std::string>& suspects)
      : runner_(runner),
        wants_stack_(wants_stack),
        whole_(make_specimen(runner.rules(), program, wants_stack)),
        failure_(runner.run(whole_.as_case).evidence),
        suspects_(suspects) {}

  /// Longer parts come first, since they clear more at once.
  void run() {
    const std::size_t size = whole_.program().code.size();
    for (std::size_t length = size; length > 0 && failure_; --length) {
      for (std::size_t start = 0; start + length <= size; ++start) try_part(start, length);
    }
  }

 private:
  void try_part(std::size_t start, std::size_t length) {
    const std::string code = whole_.program().code.substr(start, length);
    if (tried_.size() >= kMaxSubstitutions || !is_utf8(code)) return;
    const Specimen part = make_specimen(runner_.rules(), {code, "", {}}, true, kStepsOfAPart);
    const Expectation& pushed = part.as_case.expected;
    if (!pushed.stack || !pushed.output.empty()) return;
    for (const std::string& way : runner_.rules().language().examples.ways_to_push(*pushed.stack)) {
      Program program = whole_.program();
      program.code.replace(start, length, way);
      const Specimen changed = make_specimen(runner_.rules(), std::move(program), wants_stack_, ample_steps_);
      if (!is_worth_a_run(changed) || !tried_.insert(changed.program().code).second) continue;
      const CaseResult result = runner_.run(changed.as_case);
      if (result.evidence && result.evidence->actual.ends_like(failure_->actual))
        keep_only([&](const std::string& id) { return changed.relies_on_rule(id); });
      // Only the start of a program is sure to mean by itself what it means in place.
      if (result.verdict == Verdict::pass && start == 0 && leaves_the_rest_alone(changed, way) && !holds_code(part))
        keep_only([&](const std::string& id) { return part.relies_on_rule(id) || !changed.relies_on_rule(id); });
    }
  }

  /// The old part may have done more than push values, and then the rest meets other rules without it.
  [[nodiscard]] bool leaves_the_rest_alone(const Specimen& changed, const std::string& new_part) const {
    const Specimen part = make_specimen(runner_.rules(), {new_part, "", {}}, false, kStepsOfAPart);
    return std::ranges::all_of(changed.relies_on,
                               [&](auto& id) { return whole_.relies_on_rule(id) || part.relies_on_rule(id); });
  }

  /// A part may quote code that runs later, and a target that treats such text in its own way is then wrong about the
  /// quoted operators, not about the quotation.
  [[nodiscard]] bool holds_code(const Specimen& part) const {
    const auto& operators = runner_.rules().language().examples.operators;
    const std::string& code = part.program().code;
    const std::string rest = whole_.program().code.substr(code.size());
    return std::ranges::any_of(operators, [&](const OperatorExamples& each) {
      const bool is_only_in_part =
          code.find(each.name) != std::string::npos && rest.find(each.name) == std::string::npos;
      return is_only_in_part && whole_.relies_on_rule(each.rule) && !part.relies_on_rule(each.rule);
    });
  }

  [[nodiscard]] bool is_worth_a_run(const Specimen& changed) const {
    return !changed.has_met_limit && changed.as_case.expected == whole_.as_case.expected &&
           changed.binds(runner_.implementation()) &&
           !std::ranges::all_of(suspects_, [&](const std::string& id) { return changed.relies_on_rule(id); });
  }

  template <class Predicate>
  void keep_only(Predicate is_suspect) {
    if (std::ranges::any_of(suspects_, is_suspect)) std::erase_if(suspects_, std::not_fn(is_suspect));
  }

  CaseRunner& runner_;
  const bool wants_stack_;
  const Specimen whole_;
  const std::uint64_t ample_steps_ = ample_steps(whole_);
  const std::optional<Evidence> failure_;
  std::vector<std::string>& suspects_;
  std::set<std::string> tried_;
};

}  // namespace

void narrow_by_substitution(CaseRunner& runner, Program program, Reduction& reduction) {
  const Evidence& evidence = reduction.evidence;
  const bool is_probed = !evidence.code_run.empty();
  program.code = is_probed ? evidence.code_run : evidence.code;
  if (runner.rules().language().examples.ways_to_push == nullptr || program.code.size() > kLongestSubstitutedCode ||
      evidence.actual.status == Status::timeout) {
    return;
  }
  Substitution(runner, program, evidence.expected.stack && !is_probed, reduction.relies_on).run();
  reduction.starts_at_suspect = reduction.starts_at_suspect && is_listed(reduction.relies_on, reduction.suspect);
}

}  // namespace rescheck
