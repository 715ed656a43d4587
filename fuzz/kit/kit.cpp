#include "fuzz/kit/kit.hpp"

#include "fuzz/generate/mutator.hpp"
#include "fuzz/kit/embedded_suite.hpp"
#include "harness/suite/selection.hpp"

namespace rescheck::fuzz {

Kit::Kit(const Implementation& implementation)
    : rules_(embedded_rules(*implementation.language)),
      cases_(embedded_cases(rules_.language())),
      runner_(implementation, rules_),
      examiner_(runner_, false),
      goals_(rules_, implementation, cases_) {
  check_features({{}, {{rules_, false}}}, implementation.without);
  runner_.require_working_target();
}

std::string Kit::habits() const { return format_habits(describe_habits(runner_.implementation().habits, rules_)); }

std::optional<Specimen> Kit::screen(const Program& program, std::uint64_t steps) const {
  std::optional<Specimen> specimen = examiner_.admit(program, std::min(steps, examiner_.most_fair_steps()));
  return specimen && examiner_.is_fair(*specimen) ? specimen : std::nullopt;
}

Comparison Kit::run(const Program& program) {
  const std::optional<Specimen> specimen = screen(program, kSpecimenSteps);
  if (!specimen) return {Agreement::not_comparable};
  goals_.count(*specimen);
  return examiner_.examine(*specimen);
}

std::optional<Program> Kit::next_seed() {
  while (seeds_given_ < cases_.size()) {
    if (const Case& each = cases_[seeds_given_++]; binds(each, runner_.implementation())) return each.program;
  }
  return std::nullopt;
}

Program Kit::mutant_of(Program program, Choices& choices) {
  const Language& language = rules_.language();
  const Implementation& implementation = runner_.implementation();
  const std::size_t way = choices.below(10);
  if (way == 0) {
    return dialect_of(language).generate(
        choices, [&](std::string_view id) { return rules_.binds(id, implementation.level, implementation.without); });
  }
  if (way == 1) {
    const auto aim = goals_.next(choices.pick({Goals::Queue::sharing, Goals::Queue::alone}), choices);
    const auto aimed = aim ? aim_at(language, *aim, choices, std::bind_front(&Kit::screen, this)) : std::nullopt;
    if (aimed) return aimed->program();
  }
  return way < 6 ? perturb(language, std::move(program), choices) : mutate(language, std::move(program), choices);
}

}  // namespace rescheck::fuzz
