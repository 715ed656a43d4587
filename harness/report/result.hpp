#pragma once

#include <chrono>
#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "harness/habits/description.hpp"
#include "harness/suite/case.hpp"
#include "harness/suite/rule_book.hpp"
#include "harness/suite/selection.hpp"
#include "interp/core/rule_uses.hpp"

namespace rescheck {

enum class Verdict { pass, fail, crash, timeout, limit, unexpected_pass, known_failure, skip, interrupted };

std::string_view to_string(Verdict verdict);
std::optional<Verdict> parse_verdict(std::string_view name);

/// Whether a verdict fails the run.
bool is_failure(Verdict verdict);
bool is_judged(Verdict verdict);
/// Whether the target got the case right, or wrong, whatever a list of known failures says.
bool conforms(Verdict verdict);
bool misbehaves(Verdict verdict);

/// The reason of a case that a run has not got to.
inline constexpr std::string_view kNotReached = "not run, since the run is incomplete";

/// What ends the id of a further case that is another case, rewritten.
inline constexpr std::string_view kRewritten = " (rewritten)";

/// What a person needs to understand a failure.
struct Evidence {
  /// A longer input is cut off, between characters.
  static constexpr std::size_t kKeptInput = 4096;

  std::string code;
  /// The code with a probe around it, or empty when it ran as it is.
  std::string code_run;
  std::string input;
  Expectation expected;
  /// Cut off some way past the expected length.
  Outcome actual;
  std::string rerun;
  /// For an error that proves nothing: the program that should have finished, to which the rest here belongs.
  std::optional<std::string> control = std::nullopt;
  std::vector<Program::File> files = {};
};

/// A program that was made from a failing case, and that fails too.
struct Reduction {
  /// The rule that was under suspicion. Empty if the case was only rewritten to avoid other rules, and not shrunk.
  std::string suspect;
  /// The rules that it relies on, less those that further programs have cleared.
  std::vector<std::string> relies_on;
  Evidence evidence;
  /// Whether the target was right, stack and all, until the suspect was first used.
  bool starts_at_suspect = false;
  /// Those of cleared rules are among them, and do not count.
  std::vector<RuleUse> uses = {};

  [[nodiscard]] bool is_minimal() const { return !suspect.empty(); }
};

struct CaseResult {
  std::string id;
  std::string implementation;
  std::string language;
  Level level = Level::must;
  bool expects_error = false;
  Verdict verdict = Verdict::skip;
  std::string reason;
  std::vector<std::string> rules;
  /// Every rule that the reference needs for the code that ran. Causes are worked out from these.
  std::vector<std::string> relies_on;
  std::string file;
  std::size_t line = 0;
  /// Its place in the suite, by which shards are put back in order.
  std::size_t position = 0;
  std::optional<Evidence> evidence;
  /// The operators that ran, and those of a probe that could not be used on this target.
  std::vector<std::string> operators = {};
  std::vector<std::string> probe_operators = {};
  std::optional<Reduction> reduction = std::nullopt;
  /// Whether this failure comes and goes, with nothing else running.
  bool is_flaky = false;
  /// Of a case that was run.
  std::optional<std::chrono::duration<double>> time = std::nullopt;
  /// Where it relies on each rule. Empty in a result from an earlier release.
  std::vector<RuleUse> uses = {};

  [[nodiscard]] bool is_rewritten() const { return id.ends_with(kRewritten); }

  /// Those of its reduction, if it has one.
  [[nodiscard]] const std::vector<std::string>& rules_left() const {
    return reduction ? reduction->relies_on : relies_on;
  }
  [[nodiscard]] const std::vector<RuleUse>& uses_left() const { return reduction ? reduction->uses : uses; }
};

/// A failure as it stands, which a reduction can start from.
inline Reduction as_reduction(const CaseResult& failure) {
  return {"", failure.relies_on, *failure.evidence, false, failure.uses};
}

struct FoundHabit {
  std::string implementation;
  std::string language;
  HabitNote note;

  bool operator==(const FoundHabit&) const = default;
};

/// An operator that never works on a target, even with good operands.
struct MissingOperator {
  std::string implementation;
  std::string language;
  std::string name;
  std::string rule;
  /// A program that shows it. Empty when every example needs another missing operator, so that it could not be tried.
  std::string program;

  bool operator==(const MissingOperator&) const = default;
};

/// One invocation of `rescheck run`.
struct RunInfo {
  std::string implementation;
  std::string version;
  std::string suite_version;
  Level level = Level::may;
  std::vector<std::string> without;
  Shard shard;
  std::size_t beyond_level = 0;
  /// What fails the run apart from its cases, such as a known failure that names no case.
  std::vector<std::string> problems = {};
  /// What the user should know, but fails nothing.
  std::vector<std::string> notes = {};
  bool is_incomplete = false;
};

struct Summary {
  std::size_t passed = 0;
  std::size_t failed = 0;
  /// Known failures are among these.
  std::size_t skipped = 0;
  std::size_t known_failures = 0;

  void add(Verdict verdict);
  [[nodiscard]] std::string line() const;
};

/// How many of the cases that were judged the target got right.
struct Score {
  std::size_t right = 0;
  std::size_t judged = 0;

  void add(Verdict verdict);
};

/// All that a report is made from. The JSON report is this, whole.
struct Result {
  std::vector<RunInfo> runs;
  /// By language, in the order of its rules.yaml.
  std::map<std::string, std::vector<Rule>> rules;
  std::vector<CaseResult> cases;
  std::vector<FoundHabit> habits;
  std::vector<MissingOperator> missing_operators;
  /// Cases outside the run and rewritten cases, which count only as evidence for and against rules.
  std::vector<CaseResult> further_cases;

  /// Marks its one run as cut off. The first case that it did not reach fails, so that no count reads as a pass.
  void mark_incomplete(std::string_view cause);

  [[nodiscard]] Summary summary() const;
  [[nodiscard]] bool is_incomplete() const;
  [[nodiscard]] bool is_success() const;
  /// Which rescheck and which suite gave it. Merged results may name several.
  [[nodiscard]] std::string versions() const;
  [[nodiscard]] std::vector<std::string> implementations() const;
  /// The implementation must be one of those above.
  [[nodiscard]] const RunInfo& first_run_of(std::string_view implementation) const;
  /// Each once, although every shard reports it.
  [[nodiscard]] std::vector<std::string> problems_of(std::string_view implementation) const;
  [[nodiscard]] std::vector<std::string> notes_of(std::string_view implementation) const;
  [[nodiscard]] std::vector<HabitNote> habits_of(std::string_view implementation) const;
  /// Over the cases of exactly one level, or else of all.
  [[nodiscard]] Score score(std::string_view implementation, std::optional<Level> level = std::nullopt) const;
  [[nodiscard]] const Rule* find_rule(const std::string& language, std::string_view id) const;
};

}  // namespace rescheck
