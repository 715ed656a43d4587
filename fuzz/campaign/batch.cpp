#include "fuzz/campaign/batch.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "harness/run/stack_probe.hpp"

namespace rescheck::fuzz {
namespace {

/// The same program with a probe, if it has a stack to show. The probe must leave each of its rules in force.
std::optional<Specimen> printing_its_stack(const Specimen& specimen, const Screen& screen) {
  const Expectation& expected = specimen.as_case.expected;
  if (!expected.stack) return specimen;
  for (const StackProbe& probe : specimen.as_case.language->stack_probes) {
    std::optional<Specimen> probed = screen(with_probe(specimen.program(), probe), kSpecimenSteps);
    if (probed && !probed->as_case.expected.error &&
        probed->as_case.expected.output == expected.output + *expected.stack &&
        std::ranges::includes(probed->relies_on, specimen.relies_on))
      return probed;
  }
  return std::nullopt;
}

}  // namespace

bool Batch::add(const Specimen& specimen, bool is_last, const Screen& screen) {
  const Dialect& dialect = dialect_of(*specimen.as_case.language);
  if (specimen.has_met_limit || (!is_last && !can_be_followed(specimen))) return false;
  std::optional<Specimen> part = printing_its_stack(specimen, screen);
  if (!part) return false;
  part->as_case.expected.stack.reset();
  std::optional<Specimen> joined = part;
  if (!parts_.empty()) {
    Program program = part->program();
    program.code = fmt::format("{}{}{}", whole().program().code, *dialect.separator, program.code);
    joined = screen(program, whole().work + part->work + dialect.separator->size());
    const Expectation& expected = part->as_case.expected;
    if (!joined || joined->has_met_limit || joined->as_case.expected.error != expected.error ||
        joined->as_case.expected.output != whole().as_case.expected.output + expected.output) {
      return false;
    }
    joined->as_case.expected.stack.reset();
  }
  parts_.push_back(std::move(*part));
  joined_.push_back(std::move(*joined));
  return true;
}

Finding Batch::narrow(Examiner& examiner, Comparison difference,
                      const std::function<void(const Finding&)>& on_step) const {
  Finding finding = {whole(), std::move(difference)};
  const auto differs = [&](const Specimen& specimen) {
    Comparison seen = examiner.examine(specimen);
    if (seen.agreement != Agreement::differ) return false;
    on_step(finding = {specimen, std::move(seen)});
    return true;
  };
  const auto first_bad = std::partition_point(joined_.begin(), joined_.end() - 1, std::not_fn(differs));
  if (first_bad != joined_.begin()) differs(parts_[first_bad - joined_.begin()]);
  return finding;
}

}  // namespace rescheck::fuzz
