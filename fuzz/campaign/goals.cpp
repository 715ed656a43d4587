#include "fuzz/campaign/goals.hpp"

#include <algorithm>
#include <bit>
#include <cmath>

#include "fuzz/generate/mutator.hpp"

namespace rescheck::fuzz {
namespace {

constexpr std::size_t kAttemptsPerStep = 5;
constexpr std::uint64_t kSpareSteps = 1500;
// Rules such as `error.type` have a case for each operator, and must neither wait for ever nor crowd the others out.
constexpr double kWeightExponent = 0.6;

Program changed(const Language& language, Program program, const Aim& aim, Choices& choices) {
  if (choices.chance(70)) return perturb(language, std::move(program), choices);
  if (choices.chance(60)) return mutate(language, std::move(program), choices);
  program.code = splice(language, program.code, aim.donor->program.code, choices);
  return program;
}

/// The seed, or if that is too heavy, about the largest version of it that is not.
std::optional<Specimen> heaviest_fair(const Program& seed, const Screen& screen) {
  constexpr int kHalvings = 9;
  std::optional<Specimen> heaviest = screen(seed, kSpecimenSteps);
  double share = heaviest ? 0 : 0.5;
  for (int halving = 2; share > 0 && halving <= kHalvings; ++halving) {
    const std::optional<Program> smaller = scaled(seed, share);
    if (!smaller) break;
    std::optional<Specimen> specimen = screen(*smaller, kSpecimenSteps);
    const bool is_fair = specimen && !specimen->has_met_limit;
    if (is_fair) heaviest = std::move(specimen);
    share += std::ldexp(is_fair ? 1 : -1, -halving);
  }
  return heaviest;
}

}  // namespace

std::optional<Specimen> aim_at(const Language& language, const Aim& aim, Choices& choices, const Screen& screen) {
  std::optional<Specimen> best = heaviest_fair(aim.seed->program, screen);
  if (!best) return best;
  const std::optional<std::string>& seed_error = aim.seed->expected.error;
  // Many mutants loop for ever.
  const std::uint64_t ample = 4 * best->work + kSpareSteps;
  for (auto steps = choices.pick<std::size_t>({1, 1, 2, 2, 3, 4}); steps > 0; --steps) {
    const bool may_lose_rule = steps == 1 && choices.chance(10);
    for (std::size_t attempt = 0; attempt < kAttemptsPerStep; ++attempt) {
      auto next = screen(changed(language, best->program(), aim, choices), ample);
      if (!next || next->has_met_limit) continue;
      // Most changes end in some error, which would hide all that the seed shows.
      const auto& error = next->as_case.expected.error;
      if (may_lose_rule ? error && !seed_error : error != seed_error || !next->relies_on_rule(aim.rule)) continue;
      best = std::move(next);
      break;
    }
  }
  return best;
}

bool can_be_followed(const Specimen& specimen) {
  const Program& program = specimen.program();
  return !specimen.has_met_limit && !specimen.as_case.expected.error && program.input.empty() &&
         program.files.empty() &&
         std::ranges::none_of(dialect_of(*specimen.as_case.language).disruptive_rules,
                              [&](auto id) { return specimen.relies_on_rule(id); });
}

Goals::Goals(const RuleBook& rules, const Implementation& implementation, std::span<const Case> cases) {
  std::map<std::pair<Queue, std::string_view>, std::vector<const Case*>> seeds;
  for (const Case& each : cases) {
    if (!binds(each, implementation)) continue;
    const bool is_alone =
        each.expected.error || !can_be_followed(make_specimen(rules, each.program, false, kSpareSteps));
    for (const std::string& id : each.rules) seeds[{is_alone ? Queue::alone : Queue::sharing, id}].push_back(&each);
  }
  for (auto& [key, some] : seeds) {
    const double weight = std::pow(static_cast<double>(some.size()), kWeightExponent);
    queues_[key.first].push_back({key.second, std::move(some), weight, &runs_[key.second]});
  }
}

std::optional<Aim> Goals::next(Queue queue, Choices& choices) {
  std::vector<Goal>& goals = queues_[queue];
  if (goals.empty()) return std::nullopt;
  // Nearly every program runs the common rules, but not at their boundaries, so they only start a few turns behind.
  const auto progress = [](const Goal& goal) {
    return (static_cast<double>(goal.turns) + static_cast<double>(std::bit_width(*goal.runs)) / 4) / goal.weight;
  };
  // The search starts anywhere, so that ties go a different way for each seed.
  const std::size_t start = choices.below(goals.size());
  Goal* rarest = &goals[start];
  for (std::size_t offset = 1; offset < goals.size(); ++offset) {
    Goal& goal = goals[(start + offset) % goals.size()];
    if (progress(goal) < progress(*rarest)) rarest = &goal;
  }
  // Seeds are drawn without replacement, so that none waits for long.
  auto& seeds = rarest->seeds;
  const std::size_t drawn = rarest->turns++ % seeds.size();
  std::swap(seeds[drawn], seeds[choices.between(drawn, seeds.size() - 1)]);
  return Aim{rarest->rule, seeds[drawn], choices.pick(goals[start].seeds)};
}

void Goals::count(const Specimen& specimen) {
  for (const std::string& id : specimen.relies_on) {
    if (const auto found = runs_.find(id); found != runs_.end()) ++found->second;
  }
}

}  // namespace rescheck::fuzz
