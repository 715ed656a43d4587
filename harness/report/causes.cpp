#include "harness/report/causes.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <map>
#include <set>
#include <tuple>

#include "interp/core/text.hpp"

namespace rescheck {
namespace {

using Results = std::vector<const CaseResult*>;

/// Finds the causes among the cases of one implementation and language.
class CauseFinder {
 public:
  CauseFinder(const Result& result, std::string_view implementation, const std::string& language)
      : result_(result), implementation_(implementation), language_(language) {
    std::set<std::string_view> seen;
    for (const auto* cases : {&result.cases, &result.further_cases}) {
      for (const CaseResult& each : *cases) {
        if (!is_mine(each) || !seen.insert(each.id).second || !is_judged(each.verdict)) continue;
        open_.push_back(&each);
        if (cases == &result.further_cases) further_.insert(&each);
      }
    }
  }

  std::vector<Cause> find() {
    add(Cause::Kind::flaky, "", take([](const CaseResult& each) { return each.is_flaky; })).explanation =
        "Run by itself, each of these programs sometimes passes and sometimes fails, so no rule is blamed. Look for "
        "uninitialised memory, a race, or something left over from an earlier run.";
    blame_missing_operators();
    for (const FoundHabit& habit : result_.habits) {
      if (!is_mine(habit) || habit.note.rule.empty()) continue;
      add(Cause::Kind::habit, habit.note.rule,
          take([&](const CaseResult& each) { return is_listed(each.rules, habit.note.rule); }));
    }
    std::map<std::string_view, Level> levels;
    if (const auto book = result_.rules.find(language_); book != result_.rules.end()) {
      for (const Rule& rule : book->second) levels[rule.id] = rule.level;
    }
    const auto level_of = [&](const std::string& rule) {
      return levels.contains(rule) ? levels.at(rule) : Level::must;
    };
    for (const Suspect& suspect : find_suspects(open_, level_of)) {
      Cause& cause = add(Cause::Kind::fault, suspect.can_be_blamed ? suspect.rule : "", suspect.failures);
      cause.suspect = suspect.rule;
      // A fault that only skipped cases would show, if their stacks could be seen.
      if (cause.cases.empty() && suspect.can_be_blamed)
        std::ranges::copy_if(suspect.failures, std::back_inserter(cause.cases), &CaseResult::is_rewritten);
    }
    return std::move(causes_);
  }

 private:
  template <class Item>
  [[nodiscard]] bool is_mine(const Item& item) const {
    return item.implementation == implementation_ && item.language == language_;
  }

  /// Settles some cases, so that they say nothing about other rules, and gives those of them that failed.
  template <class Predicate>
  Results take(Predicate is_settled) {
    Results failures;
    std::erase_if(open_, [&](const CaseResult* each) {
      if (!is_settled(*each)) return false;
      if (misbehaves(each->verdict)) failures.push_back(each);
      return true;
    });
    return failures;
  }

  /// A case that needs several missing operators goes to one that has been tried, and that it is about if it can.
  void blame_missing_operators() {
    for (const auto& [is_tried, must_cite] : {std::pair{true, true}, {true, false}, {false, false}}) {
      for (const MissingOperator& missing : result_.missing_operators) {
        if (!is_mine(missing) || missing.program.empty() == is_tried) continue;
        const auto needs_it = [&, is_cited = must_cite](const CaseResult& each) {
          return is_listed(each.operators, missing.name) && (!is_cited || is_listed(each.rules, missing.rule));
        };
        Cause& cause = add(Cause::Kind::missing_operator, missing.rule, take(needs_it));
        if (cause.program.empty()) cause.program = missing.program;
      }
    }
  }

  /// A rule has one cause at most.
  Cause& add(Cause::Kind kind, const std::string& id, const Results& failures) {
    auto cause = std::ranges::find(causes_, id, &Cause::rule);
    if (cause == causes_.end() || id.empty()) {
      const Rule* rule = result_.find_rule(language_, id);
      const bool has_no_rules = std::ranges::all_of(failures, [](auto* each) { return each->relies_on.empty(); });
      const std::string_view blameless = has_no_rules
                                             ? "These cases cite no rule, and may fail for different reasons."
                                             : "The rules that these cases have in common hold in their own cases.";
      cause =
          causes_.insert(causes_.end(), {kind, id, "", rule != nullptr ? rule->text : std::string(blameless), {}, ""});
    }
    std::ranges::copy_if(failures, std::back_inserter(cause->cases),
                         [&](auto* each) { return !further_.contains(each); });
    return *cause;
  }

  const Result& result_;
  std::string_view implementation_;
  const std::string& language_;
  Results open_;
  std::set<const CaseResult*> further_;
  std::vector<Cause> causes_;
};

/// With its probe, so that it shows the fault when run by hand, unless that would bury it.
const std::string& program_that_ran(const Evidence& evidence) {
  constexpr std::size_t kShortProbe = 12;
  if (evidence.control) return *evidence.control;
  const bool has_short_probe =
      !evidence.code_run.empty() && evidence.code_run.size() <= evidence.code.size() + kShortProbe;
  return has_short_probe ? evidence.code_run : evidence.code;
}

void put_plainest_first(Cause& cause) {
  std::ranges::sort(cause.cases, {}, [&](const CaseResult* each) {
    return std::tuple(each->evidence->control.has_value(), !is_listed(each->rules, cause.rule), each->level,
                      each->relies_on.size(), each->evidence->code.size(), each->position);
  });
}

void choose_program(Cause& cause) {
  for (const CaseResult* each : cause.cases) {
    if (!each->reduction || !each->reduction->is_minimal() || !is_listed(each->reduction->relies_on, cause.suspect))
      continue;
    const Evidence& evidence = each->reduction->evidence;
    if (cause.reduced == nullptr || program_that_ran(evidence).size() < program_that_ran(*cause.reduced).size()) {
      cause.reduced = &evidence;
      cause.source = each;
    }
  }
  if (cause.reduced != nullptr) {
    cause.program = program_that_ran(*cause.reduced);
    return;
  }
  const auto size_of = [](const CaseResult* each) { return program_that_ran(*each->evidence).size(); };
  cause.source = std::ranges::min(cause.cases, {}, size_of);
  if (cause.program.empty()) cause.program = program_that_ran(*cause.source->evidence);
}

}  // namespace

std::vector<Cause> find_causes(const Result& result, std::string_view implementation, bool with_known_failures) {
  std::set<std::string> languages;
  for (const CaseResult& each : result.cases) {
    if (each.implementation == implementation && misbehaves(each.verdict)) languages.insert(each.language);
  }
  std::vector<Cause> causes;
  for (const std::string& language : languages) {
    for (Cause& cause : CauseFinder(result, implementation, language).find()) {
      if (!with_known_failures)
        std::erase_if(cause.cases, [](auto* each) { return each->verdict == Verdict::known_failure; });
      if (cause.cases.empty()) continue;
      put_plainest_first(cause);
      choose_program(cause);
      causes.push_back(std::move(cause));
    }
  }
  std::ranges::stable_sort(causes, std::greater(), [](const Cause& cause) { return cause.cases.size(); });
  return causes;
}

}  // namespace rescheck
