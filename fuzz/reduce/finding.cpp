#include "fuzz/reduce/finding.hpp"

#include <fmt/format.h>

#include "fuzz/reduce/reducer.hpp"

namespace rescheck::fuzz {
namespace {

// On a noisy target a pass turns down some good candidates, and another can do better.
constexpr int kMaxPasses = 4;
// A last step that differs much less often than the original has slipped over to noise.
constexpr double kShareOfRateToKeep = 0.6;

class FindingReducer {
 public:
  FindingReducer(Examiner& examiner, Finding finding, Reproduction reproduction, const ReductionOptions& options)
      : examiner_(examiner), options_(options), steps_{std::move(finding)}, total_(std::move(reproduction)) {}

  Finding run() {
    for (int pass = 0; pass < kMaxPasses && !is_out_of_time(); ++pass) {
      const std::size_t confirmed = steps_.size();
      const double rate = total_.rate();
      ample_steps_ = ample_steps(best().specimen);
      reduce(
          dialect_of(*best().specimen.as_case.language), best().specimen.program(),
          [&](const Program& program) { return try_step(program); }, [&] { return is_out_of_time(); });
      const bool has_moved = steps_.size() > confirmed;
      const bool has_fallen_back = fall_back_to_confirmed_step(confirmed);
      if (!has_fallen_back && (total_.rate() == 1 || (!has_moved && total_.rate() == rate))) break;
    }
    steps_.back().is_flaky = total_.rate() < 1;
    return best();
  }

 private:
  [[nodiscard]] const Finding& best() const { return steps_.back(); }
  [[nodiscard]] bool is_out_of_time() const { return std::chrono::steady_clock::now() - start_ > options_.patience; }

  bool try_step(const Program& program) {
    options_.on_progress();
    std::optional<Specimen> specimen = examiner_.admit(program, ample_steps_);
    // Most candidates break the program, and the reference can tell that without the target.
    const auto way_of_ending = [](const Specimen& each) {
      return std::tuple(each.has_met_limit, each.as_case.expected.error.has_value(), each.has_warning);
    };
    if (!specimen || way_of_ending(*specimen) > way_of_ending(best().specimen)) return false;
    // It must not slip over to a cause that is known already, nor to a program that any slow interpreter hangs on.
    if (examiner_.is_explained(specimen->relies_on) ||
        (!examiner_.is_fair(*specimen) && specimen->work > best().specimen.work))
      return false;
    // With no rules to keep it from slipping over to another fault, the kind may change only as an error goes away.
    const bool may_change_kind =
        options_.hold == Hold::any_difference &&
        (specimen->as_case.language->is_built_in() || way_of_ending(*specimen) < way_of_ending(best().specimen));
    // Trading another difference for a hang would make every further step slow.
    const auto is_wanted = [&](const Comparison& seen) {
      return seen.kind == best().difference.kind || (may_change_kind && !seen.is_hang());
    };
    auto difference = recurring_difference([&] { return examiner_.examine(*specimen); }, total_.rate(), is_wanted);
    if (!difference) return false;
    steps_.push_back({std::move(*specimen), std::move(*difference)});
    ample_steps_ = ample_steps(best().specimen);
    options_.on_step(best());
    return true;
  }

  /// The first `confirmed` steps need no check. Says whether any step was given up.
  bool fall_back_to_confirmed_step(std::size_t confirmed) {
    const std::size_t taken = steps_.size();
    while (steps_.size() > confirmed) {
      const Reproduction seen = reproduce([&] { return examiner_.examine(best().specimen); });
      if (seen.is_confirmed() && seen.difference.kind == best().difference.kind &&
          seen.rate() >= kShareOfRateToKeep * total_.rate()) {
        total_.hits += seen.hits;
        total_.runs += seen.runs;
        break;
      }
      steps_.pop_back();
      options_.on_step(best());
    }
    return steps_.size() < taken;
  }

  Examiner& examiner_;
  const ReductionOptions& options_;
  const std::chrono::steady_clock::time_point start_ = std::chrono::steady_clock::now();
  /// The original, and each smaller program that was accepted.
  std::vector<Finding> steps_;
  /// Over the runs of all confirmed steps.
  Reproduction total_;
  std::uint64_t ample_steps_ = 0;
};

}  // namespace

Finding reduce_finding(Examiner& examiner, Finding finding, const Reproduction& reproduction,
                       const ReductionOptions& options) {
  finding.is_reproducible = reproduction.is_confirmed();
  if (!finding.is_reproducible) return finding;
  finding.difference = reproduction.difference;
  return FindingReducer(examiner, std::move(finding), reproduction, options).run();
}

Case case_for(const Finding& finding, std::string id, std::vector<std::string> rules) {
  Case each = finding.specimen.as_case;
  each.id = std::move(id);
  each.rules = std::move(rules);
  const std::string_view doubt = !finding.is_reproducible ? "Not reproducible, so the target is flaky. "
                                 : finding.is_flaky       ? "The target is flaky, and does not do this every time. "
                                                          : "";
  each.note =
      fmt::format("{}{}{}: {}{}", finding.is_unfinished ? "Time ran out before it was fully reduced. " : "", doubt,
                  finding.difference.kind, finding.difference.detail,
                  finding.specimen.has_met_limit ? ". The reference meets a limit, so nothing is expected." : "");
  return each;
}

}  // namespace rescheck::fuzz
