#include "fuzz/campaign/batch.hpp"

#include <algorithm>

#include "harness/run/stack_probe.hpp"

namespace rescheck::fuzz {
namespace {

/// The least count from 1 up that is bad, given that `most` is.
std::size_t first_bad_count(std::size_t most, const std::function<bool(std::size_t)>& is_bad) {
  for (std::size_t good = 0; good + 1 < most;) {
    const std::size_t middle = (good + most) / 2;
    (is_bad(middle) ? most : good) = middle;
  }
  return most;
}

}  // namespace

void Trials::try_one(Examiner& examiner, Specimen specimen) {
  Comparison comparison = examiner.examine(specimen);
  if (comparison.agreement == Agreement::not_comparable) {
    ++not_comparable;
  } else if (comparison.agreement == Agreement::agree) {
    agreed.push_back(std::move(specimen));
  } else {
    differed.push_back({std::move(specimen), std::move(comparison)});
  }
}

Batch::Batch(const Language& language, Examiner& examiner, std::function<bool(const Specimen&)> is_wanted)
    : language_(language), dialect_(dialect_of(language)), examiner_(examiner), is_wanted_(std::move(is_wanted)) {}

void Batch::add(const Specimen& specimen) {
  const Program& program = specimen.program();
  const bool is_disruptive =
      std::ranges::any_of(dialect_.disruptive_rules, [&](auto id) { return specimen.relies_on_rule(id); });
  const bool must_be_last =
      is_disruptive || specimen.as_case.expected.error || !specimen.as_case.features.empty() || !program.files.empty();
  if (must_be_last && last_) return;
  std::optional<Specimen> printing = printing_its_stack(specimen);
  if (printing && !must_be_last) {
    parts_.push_back(std::move(*printing));
  } else if (!last_) {
    last_ = printing.value_or(specimen);
  }
}

std::optional<Specimen> Batch::printing_its_stack(const Specimen& specimen) const {
  const Expectation& expected = specimen.as_case.expected;
  for (const StackProbe& probe : language_.stack_probes) {
    if (!expected.stack) break;
    std::optional<Specimen> probed = examiner_.admit(with_probe(specimen.program(), probe));
    if (!probed || probed->as_case.expected.output != expected.output + *expected.stack || !is_wanted_(*probed))
      continue;
    return probed;
  }
  return std::nullopt;
}

std::optional<Specimen> Batch::first_joined(std::size_t count) const {
  Program program = parts_[count - 1].program();
  program.code.clear();
  std::string output;
  for (const Specimen& part : std::span(parts_).first(count)) {
    program.code.append(program.code.empty() ? "" : *dialect_.separator).append(part.program().code);
    output += part.as_case.expected.output;
  }
  std::optional<Specimen> joined = examiner_.admit(program);
  if (!joined || joined->has_met_limit || joined->as_case.expected.output != output ||
      joined->as_case.expected.error != parts_[count - 1].as_case.expected.error) {
    return std::nullopt;
  }
  joined->as_case.expected.stack.reset();
  return joined;
}

void Batch::run(Trials& trials) {
  if (last_) parts_.push_back(std::move(*last_));
  std::optional<Specimen> whole;
  while (parts_.size() > 1 && !(whole = first_joined(parts_.size()))) {
    const std::size_t count = first_bad_count(parts_.size(), [&](std::size_t some) { return !first_joined(some); });
    parts_.erase(parts_.begin() + static_cast<std::ptrdiff_t>(count - 1));
  }
  if (parts_.size() == 1) return trials.try_one(examiner_, std::move(parts_.front()));
  if (parts_.empty()) return;

  Finding finding = {*whole, examiner_.examine(*whole)};
  std::size_t good = parts_.size();
  if (finding.difference.agreement == Agreement::not_comparable) {
    trials.not_comparable += std::exchange(good, 0);
  } else if (finding.difference.agreement == Agreement::differ) {
    good = first_bad_count(parts_.size(),
                           [&](std::size_t count) {
                             Trials some;
                             if (const auto joined = first_joined(count)) some.try_one(examiner_, *joined);
                             if (!some.differed.empty()) finding = some.differed.front();
                             return !some.differed.empty();
                           }) -
           1;
    Trials alone;
    alone.try_one(examiner_, parts_[good]);
    trials.differed.push_back(alone.differed.empty() ? finding : alone.differed.front());
  }
  std::move(parts_.begin(), parts_.begin() + static_cast<std::ptrdiff_t>(good), std::back_inserter(trials.agreed));
}

}  // namespace rescheck::fuzz
