#pragma once

#include <map>
#include <memory>
#include <vector>

#include "harness/report/result.hpp"
#include "harness/run/judge.hpp"
#include "harness/run/stack_probe.hpp"
#include "harness/target/target.hpp"

namespace rescheck {

/// Runs cases of one language on an implementation, for one thread. Both arguments must outlive it.
class CaseRunner {
 public:
  /// Throws `UserError` when the implementation cannot be started.
  CaseRunner(const Implementation& implementation, const RuleBook& rules);

  /// With several engines, the case passes only if it does on each.
  CaseResult run(const Case& each);

 private:
  struct Trial {
    Judgement judgement;
    Evidence evidence = {};
    std::vector<std::string> relies_on = {};
  };

  Trial try_on(Target& target, const Case& each, const ReferenceRun& reference);
  Trial try_with_probe(Target& target, const Case& each, const ReferenceRun& reference);
  Trial execute(Target& target, const Case& each, const ReferenceRun& reference, const ProbedProgram* probed);
  bool probe_works(Target& target, const StackProbe& probe);

  const Implementation& implementation_;
  const RuleBook& rules_;
  std::vector<std::unique_ptr<Target>> targets_;
  std::map<const StackProbe*, bool> probe_health_;
};

/// The result of a case that was not run.
CaseResult skipped_case(const Case& each, const Implementation& implementation, std::string reason);

}  // namespace rescheck
