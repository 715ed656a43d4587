#include "harness/target/external_reference.hpp"

#include <fmt/format.h>

#include "harness/habits/reading.hpp"
#include "harness/run/specimen.hpp"
#include "interp/core/errors.hpp"
#include "interp/core/source.hpp"

namespace rescheck {
namespace {

// Many generated programs never end, and each of those costs the whole of this until the limit has adapted.
constexpr Seconds kBriefTime(2);
constexpr std::size_t kReferenceHangsWaitedOut = 2;
constexpr std::size_t kMostRememberedBytes = 64 * kMebibyte;
constexpr std::size_t kBytesPerEntry = 512;
constexpr int kExitOfMinusOne = 255;

std::string key_for(const Program& program, bool is_brief) {
  std::string key = is_brief ? "brief" : "";
  const auto add = [&](const std::string& text) { key += fmt::format(" {}:{}", text.size(), text); };
  add(program.code);
  add(program.input);
  for (const auto& [path, content] : program.files) {
    add(path);
    add(content);
  }
  return key;
}

Outcome no_answer(std::string_view why) {
  Outcome outcome;
  outcome.status = Status::limit;
  outcome.fault.message = why;
  return outcome;
}

std::string why_it_is_no_result(const Outcome& outcome) {
  if (outcome.status == Status::timeout) return "it timed out; if it only needs longer, set `timeout` in language.yaml";
  const bool has_exited = outcome.exit_status.has_value();
  return outcome.fault.message +
         (has_exited ? "; if that is a clean error, list it under `error_statuses` in language.yaml" : "");
}

}  // namespace

ExternalReference::ExternalReference(Implementation implementation, const Language& language)
    : implementation_(std::move(implementation)),
      pool_(implementation_, language),
      brief_limit_(implementation_.timeout == kDefaultTimeout ? kBriefTime : implementation_.timeout) {
  // No failing example can show that it ends with `exit(-1)`, since what fails is for it to say.
  Habits assumed;
  assumed.error_statuses.insert(kExitOfMinusOne);
  implementation_.habits = implementation_.declared_habits.over(assumed);
  brief_limit_.shorten_after(kReferenceHangsWaitedOut);
}

Outcome ExternalReference::run(const Program& program, const RunOptions& options) {
  auto [outcome, time] = recall_or_run(program, options.limits.steps <= kSpecimenSteps);
  if (options.record != nullptr) options.record->seconds = time.count();
  if (outcome.output.size() > options.limits.output_bytes) return no_answer("it prints too much");
  if (!options.wants_stack) outcome.stack.reset();
  return outcome;
}

bool ExternalReference::repeats_itself(const Program& program) {
  constexpr int kRepeats = 8;
  const Outcome first = recall_or_run(program, true).outcome;
  for (int repeat = 0; repeat < kRepeats; ++repeat) {
    if (!run_afresh(program, true).outcome.ends_like(first)) return false;
  }
  return true;
}

ExternalReference::Run ExternalReference::recall_or_run(const Program& program, bool is_brief) {
  std::string key = key_for(program, is_brief);
  if (const std::lock_guard lock(mutex_); remembered_.contains(key)) return remembered_.at(key);
  Run run = run_afresh(program, is_brief);
  const std::lock_guard lock(mutex_);
  if (remembered_bytes_ > kMostRememberedBytes) {
    remembered_.clear();
    remembered_bytes_ = 0;
  }
  remembered_bytes_ += kBytesPerEntry + key.size() + run.outcome.output.size() + run.outcome.diagnostics.size() +
                       run.outcome.stack.value_or("").size();
  return remembered_.emplace(std::move(key), std::move(run)).first->second;
}

/// What it writes to standard error on the empty program is no complaint about any other.
const Habits& ExternalReference::habits() {
  const std::lock_guard lock(habits_mutex_);
  if (habits_) return *habits_;
  const Program empty;
  try {
    const Outcome outcome = pool_.borrow()->front()->run({.program = empty, .time = brief_limit_.for_program({})});
    habits_ = implementation_.habits;
    if (outcome.status == Status::finished) habits_->usual_stderr = outcome.diagnostics;
  } catch (const UserError& error) {
    throw UserError(fmt::format("{}: {}", implementation_.name, error.what()));
  }
  return *habits_;
}

ExternalReference::Run ExternalReference::run_afresh(const Program& program, bool is_brief) {
  const Habits& ways = habits();
  const TargetPool::Loan targets = pool_.borrow();
  Target& target = *targets->front();
  if (const std::string obstacle = target.obstacle(program); !obstacle.empty()) return {no_answer(obstacle), {}};

  const auto start = std::chrono::steady_clock::now();
  Outcome outcome = target.run({.program = program,
                                .wants_stack = target.shows_stack(),
                                .expected_bytes = is_brief ? 0 : kMaxFileBytes,
                                .time = is_brief ? std::optional(brief_limit_.for_program({})) : std::nullopt});
  Seconds time = std::chrono::steady_clock::now() - start;
  if (is_brief && outcome.status == Status::timeout) brief_limit_.record_hang();
  if (is_brief && outcome.status != Status::timeout) brief_limit_.record_ending(time, {});
  {
    const std::lock_guard lock(mutex_);
    quickest_ = std::min(quickest_, time);
    time -= quickest_;
  }

  outcome = read_through(ways, {}, std::move(outcome)).actual;
  if (reads_like(outcome.diagnostics, ways.usual_stderr)) outcome.diagnostics.clear();
  if (outcome.status != Status::finished && outcome.status != Status::error) {
    outcome.fault.message = why_it_is_no_result(outcome);
    outcome.status = Status::limit;
  }
  if (outcome.status == Status::error && outcome.fault.kind.empty()) outcome.fault.kind = kAnyError;
  return {std::move(outcome), time};
}

}  // namespace rescheck
