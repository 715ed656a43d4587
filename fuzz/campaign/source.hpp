#pragma once

#include <memory>
#include <vector>

#include "fuzz/campaign/goals.hpp"

namespace rescheck::fuzz {

/// Makes one program, on any thread. Given the same answers, it makes the same one again.
using Draw = std::function<std::optional<Specimen>(const RuleFilter& allows, const Screen& screen)>;

/// For a program that is made already.
inline Draw draw_of(Program program) {
  return [program = std::move(program)](const RuleFilter& /*allows*/, const Screen& screen) {
    return screen(program, kSpecimenSteps);
  };
}

/// Where a campaign's programs come from.
class ProgramSource {
 public:
  virtual ~ProgramSource() = default;

  /// The next few programs, and none when there are no more. If they share a process, only the last is sure to run.
  virtual std::vector<Draw> next() = 0;

  /// Whether the programs that come together are to be joined into one, at the price of leaving out those that do not
  /// fit.
  [[nodiscard]] virtual bool is_batched() const = 0;

  /// Told of each program that the target has run.
  virtual void count(const Specimen& /*specimen*/) {}
};

/// Without end: some programs from the language's generator, and others aimed at the rarest rules. The rules and the
/// cases must outlive it.
std::unique_ptr<ProgramSource> make_guided_source(const RuleBook& rules, const Implementation& implementation,
                                                  std::span<const Case> cases, std::uint64_t seed);

/// Without end: programs from a language folder's tokens or grammar, and from nothing else.
std::unique_ptr<ProgramSource> make_folder_source(const Language& language, std::uint64_t seed);

/// Every program of up to so many tokens, shortest first, except those that start with one which has already failed.
std::unique_ptr<ProgramSource> make_exhaustive_source(const Language& language, std::size_t most_tokens);

}  // namespace rescheck::fuzz
