#pragma once

#include <map>
#include <span>
#include <vector>

#include "fuzz/generate/dialect.hpp"
#include "harness/run/specimen.hpp"

namespace rescheck::fuzz {

/// What one program is to exercise, and the programs to make it from.
struct Aim {
  std::string_view rule;
  const Case* seed;
  /// Another goal's seed, to cross it with.
  const Case* donor;
};

/// Gives a program as a specimen, or nothing if it is not to be run. The reference gets at most so many steps for it.
using Screen = std::function<std::optional<Specimen>(const Program&, std::uint64_t steps)>;

/// Mutates the seed a few times. The reference confirms after each step that the rule still applies, and so no rule
/// needs a generator of its own. Now and then the last step may lose the rule, and so land just beyond its boundary.
std::optional<Specimen> aim_at(const Language& language, const Aim& aim, Choices& choices, const Screen& screen);

/// Whether other programs can run after it in the same process: it neither fails, reads input nor disturbs the
/// language.
bool can_be_followed(const Specimen& specimen);

/// Decides which rule to exercise next: the one that the target has run least. Each rule that binds the target is a
/// *goal*, and its *seeds* are the cases that cite it.
class Goals {
 public:
  /// Seeds that fail, read input or take long need a process of their own, and wait in a queue of their own for one.
  enum class Queue { sharing, alone };

  /// The cases must outlive it.
  Goals(const RuleBook& rules, const Implementation& implementation, std::span<const Case> cases);

  /// Nothing if the queue has no goal.
  std::optional<Aim> next(Queue queue, Choices& choices);

  /// Counts a program that the target has run.
  void count(const Specimen& specimen);

 private:
  struct Goal {
    std::string_view rule;
    std::vector<const Case*> seeds;
    /// How many turns it gets for one turn of a goal with one seed.
    double weight;
    const std::uint64_t* runs;
    std::uint64_t turns = 0;
  };

  std::map<Queue, std::vector<Goal>> queues_;
  std::map<std::string_view, std::uint64_t, std::less<>> runs_;
};

}  // namespace rescheck::fuzz
