#pragma once

#include <optional>
#include <span>
#include <string>
#include <vector>

#include "harness/suite/case.hpp"
#include "harness/suite/reference_run.hpp"
#include "harness/suite/rule_book.hpp"

namespace rescheck {

/// A case's program with code around it that prints the final stack.
struct ProbedProgram {
  Program program;
  ReferenceRun reference;
};

struct ProbeChoice {
  std::optional<ProbedProgram> chosen;
  /// Why there is none.
  std::string obstacle;
};

Program with_probe(Program program, const StackProbe& probe);

/// Finds a probe for which the reference confirms that the program still does the same, still touches the rules that
/// the case cites, and needs nothing more beyond `level`. One that stays within the case's own level is preferred, so
/// that a score for `must` never depends on `should`. `plain` is the run without a probe.
ProbeChoice choose_probe(const Case& each, const ReferenceRun& plain, const RuleBook& rules, Level level,
                         std::span<const StackProbe> probes);

}  // namespace rescheck
