#include "fuzz/reduce/finding.hpp"

#include <fmt/core.h>

#include "fuzz/oracle/differential.hpp"
#include "fuzz/reduce/reducer.hpp"

namespace rescheck::fuzz {
namespace {

/// Many candidates loop for ever, and nothing is gained by running one far longer than the program that it came from.
std::uint64_t ample_steps(const Specimen& specimen) {
  for (std::uint64_t steps = 100; !specimen.has_met_limit && 2 * steps < kSpecimenSteps; steps *= 2) {
    const RunOptions options = {.limits = fuzzing_limits(steps), .wants_stack = false};
    if (specimen.as_case.language->reference().run(specimen.program(), options).status != Status::limit)
      return 2 * steps;
  }
  return kSpecimenSteps;
}

}  // namespace

Finding reduce_finding(Examiner& examiner, Finding finding, Hold hold, Seconds patience,
                       const std::function<bool(const Specimen&)>& is_off_limits) {
  const auto differs_again = [&](const Finding& each) {
    return examiner.examine(each.specimen).kind == each.difference.kind;
  };
  finding.is_reproducible = differs_again(finding);
  if (!finding.is_reproducible) return finding;

  Finding reduced = finding;
  std::uint64_t steps = ample_steps(finding.specimen);
  const auto is_interesting = [&](const Program& program) {
    std::optional<Specimen> specimen = examiner.admit(program, steps);
    // Most candidates break the program, and the reference can tell that without the target.
    const auto way_of_ending = [](const Specimen& each) {
      return std::pair(each.has_met_limit, each.as_case.expected.error.has_value());
    };
    if (!specimen || way_of_ending(*specimen) > way_of_ending(reduced.specimen) || is_off_limits(*specimen))
      return false;
    Comparison comparison = examiner.examine(*specimen);
    // Trading another difference for a hang would make every further step slow.
    const bool may_change = hold == Hold::any_difference && comparison.agreement == Agreement::differ &&
                            !comparison.kind.starts_with("timeout");
    if (comparison.kind != reduced.difference.kind && !may_change) return false;
    reduced = {std::move(*specimen), std::move(comparison)};
    steps = ample_steps(reduced.specimen);
    return true;
  };
  const auto deadline = std::chrono::steady_clock::now() + patience;
  reduce(dialect_of(*finding.specimen.as_case.language), finding.specimen.program(), is_interesting,
         [&] { return std::chrono::steady_clock::now() > deadline; });
  // A target that fails at random lets any program through, so what is left must fail every time.
  constexpr int kConfirmations = 3;
  for (int count = 0; count < kConfirmations; ++count) {
    if (differs_again(reduced)) continue;
    finding.is_reproducible = false;
    return finding;
  }
  return reduced;
}

Case case_for(const Finding& finding, std::string id, std::vector<std::string> rules) {
  Case each = finding.specimen.as_case;
  each.id = std::move(id);
  each.rules = std::move(rules);
  each.note =
      fmt::format("{}{}: {}{}", finding.is_reproducible ? "" : "Not reproducible. ", finding.difference.kind,
                  finding.difference.detail,
                  finding.specimen.has_met_limit ? ". The reference meets a limit, so nothing is expected." : "");
  return each;
}

}  // namespace rescheck::fuzz
