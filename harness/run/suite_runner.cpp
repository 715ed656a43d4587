#include "harness/run/suite_runner.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <mutex>

#include "harness/system/parallel.hpp"
#include "interp/core/version.hpp"

namespace rescheck {
namespace {

constexpr std::size_t kHangsWaitedOut = 2;

}  // namespace

SuiteRun::SuiteRun(const Suite& suite, const Implementation& implementation, SuiteRunOptions options)
    : suite_(suite), implementation_(implementation), options_(std::move(options)) {
  check_features(suite, implementation.without);
  const SelectedCases selected = select_cases(suite, options_.selection);
  result_.runs.push_back({.implementation = implementation.name,
                          .version = std::string(version()),
                          .suite_version = std::string(suite_version()),
                          .level = implementation.level,
                          .without = implementation.without,
                          .shard = options_.selection.shard,
                          .beyond_level = selected.beyond_level});
  for (const auto& book : suite.books) result_.rules[std::string(book.rules.language().name)] = book.rules.rules();
  for (const std::size_t position : selected.indices) {
    result_.cases.push_back(skipped_case(suite.cases[position], implementation, std::string(kNotReached)));
    result_.cases.back().position = position;
  }
}

void SuiteRun::start() {
  for (const CaseResult& each : result_.cases) {
    const Language& language = *suite_.cases[each.position].language;
    if (rigs_.contains(&language)) continue;
    const RuleBook& rules = suite_.rules_of(language);
    const CaseRunner& runner = rigs_.try_emplace(&language, implementation_, rules).first->second.runner;
    // A user's own cases may be meant for a target that cannot print yet, so they get their chance unless it hangs.
    const auto& failed = runner.failed_contact();
    const bool is_shipped = language.is_built_in() && suite_.is_whole(language);
    if (failed && (is_shipped || failed->outcome.status == Status::timeout)) runner.require_working_target();
    for (HabitNote& note : describe_habits(runner.implementation().habits, rules))
      result_.habits.push_back({implementation_.name, std::string(language.name), std::move(note)});
  }
}

void SuiteRun::run() {
  // More than one round is needed only when the failure that ended the run goes on to pass alone.
  for (auto cases = pending_cases(); !cases.empty(); cases = pending_cases()) {
    const std::size_t jobs = steadiness_.passed_alone > 0 ? 1 : std::min(options_.jobs, cases.size());
    run_cases(cases, jobs);
    confirm(std::move(cases), jobs);
  }
  std::vector<std::string>& notes = result_.runs.front().notes = steadiness_.notes(options_.jobs);
  if (std::ranges::any_of(suite_.books, [](auto& book) { return !book.rules.language().is_built_in(); })) {
    notes.emplace_back(
        "The reference is another program, so rule coverage is not measured and there are no stack probes. Failures "
        "are grouped by the rules that their cases cite.");
  }

  bool has_stopped = false;
  for (CaseResult& each : result_.cases) {
    if (has_stopped) {
      const std::size_t position = each.position;
      each = skipped_case(suite_.cases[position], implementation_, "not run after the first failure (--fail-fast)");
      each.position = position;
    }
    has_stopped = has_stopped || (options_.fail_fast && is_new_failure(each));
  }
}

/// An adapter has shown that it takes programs, whatever it answers.
void SuiteRun::require_signs_of_life() const {
  for (const auto& [language, rig] : rigs_) {
    if (implementation_.kind == Implementation::Kind::command && !rig.runner.has_shown_life())
      rig.runner.require_working_target();
  }
}

std::size_t SuiteRun::safe_jobs() const {
  constexpr std::size_t kEnoughToCollide = 20;
  return steadiness_.is_steady() && cases_run_ >= kEnoughToCollide ? options_.jobs : 1;
}

bool SuiteRun::is_new_failure(const CaseResult& each) const {
  return misbehaves(each.verdict) && !options_.is_known_failure(each.id);
}

std::vector<CaseResult*> SuiteRun::pending_cases() {
  std::vector<CaseResult*> pending;
  for (CaseResult& each : result_.cases) {
    if (options_.fail_fast && is_new_failure(each)) break;
    if (each.reason == kNotReached) pending.push_back(&each);
  }
  return pending;
}

void SuiteRun::run_cases(const std::vector<CaseResult*>& cases, std::size_t jobs) {
  for (auto& [language, rig] : rigs_) rig.runner.time_limit().shorten_after(kHangsWaitedOut);
  std::mutex reporting;
  std::size_t failed = 0;
  run_in_parallel(cases.size(), jobs, [&] {
    return [&](std::size_t index) {
      const bool has_failed = is_new_failure(*cases[index] = run_case(cases[index]->position));
      const std::lock_guard lock(reporting);
      failed += has_failed ? 1 : 0;
      options_.on_progress(fmt::format("{}/{} cases, {} failed", ++cases_run_, result_.cases.size(), failed));
      return !(has_failed && options_.fail_fast);
    };
  });
}

void SuiteRun::confirm(std::vector<CaseResult*> cases, std::size_t jobs) {
  std::erase_if(cases, [&](const CaseResult* each) { return !is_new_failure(*each); });
  // A hang among other jobs may have been the machine's, so one more gets the whole time.
  for (auto& [language, rig] : rigs_) rig.runner.time_limit().shorten_after(1);
  std::size_t runs = 0;
  const auto run_alone = [&](const CaseResult& each) {
    options_.on_progress(fmt::format("confirming failures alone, {} runs", runs++));
    rigs_.at(suite_.cases[each.position].language).cases.forget();
    return run_case(each.position);
  };
  confirm_failures(cases, jobs > 1, cases_run_, run_alone, steadiness_);
}

CaseResult SuiteRun::run_case(std::size_t position) {
  const Case& each = suite_.cases[position];
  const auto start = std::chrono::steady_clock::now();
  CaseResult result = rigs_.at(each.language).cases.run(each);
  result.time = std::chrono::round<std::chrono::microseconds>(std::chrono::steady_clock::now() - start);
  result.position = position;
  if (result.evidence) result.evidence->rerun = options_.rerun_command(each);
  return result;
}

}  // namespace rescheck
