#include "harness/target/adapter_target.hpp"

#include <fmt/format.h>

#include "harness/protocol/adapter_protocol.hpp"
#include "harness/system/shell.hpp"
#include "harness/system/signals.hpp"
#include "interp/core/errors.hpp"
#include "interp/core/visible.hpp"

namespace rescheck {
namespace {

// A short --timeout is meant for programs, not for a runtime that is slow to start.
constexpr Seconds kMinStartTime(5);
constexpr Seconds kExitTime(0.25);
constexpr std::uint64_t kSpareReplyBytes = 8 * kMebibyte;

std::string excerpt_of(std::string_view line) { return visible_quoted(clipped(line, 120)); }

Outcome crash_because(std::string message) {
  Outcome outcome;
  outcome.status = Status::crash;
  outcome.fault.message = std::move(message);
  return outcome;
}

Outcome bad_reply(std::string_view line, std::string_view problem) {
  return crash_because(fmt::format("the adapter's reply {} breaks the protocol: {}", excerpt_of(line), problem));
}

}  // namespace

AdapterTarget::AdapterTarget(const Implementation& implementation, const Language& language)
    : implementation_(implementation), language_(language) {
  start();
  smoke_test();
}

AdapterTarget::~AdapterTarget() {
  try {
    // The end of its input lets it leave in good order, and write its coverage data if it has any.
    if (process_) process_->run_to_exit("", {kExitTime, kSpareReplyBytes});
  } catch (const Interrupted&) {
    // The process is killed all the same.
  } catch (const OutOfTime&) {
    // So too here.
  }
}

void AdapterTarget::fail_as_broken(std::string_view stage, const Outcome& failure) const {
  std::string message = fmt::format("the adapter is broken, so nothing was judged. In the {}: {}\n  command: {}", stage,
                                    visible(failure.fault.message), shell_join(implementation_.command.words));
  if (!failure.diagnostics.empty()) message += "\n  its standard error:\n" + visible_lines(failure.diagnostics);
  throw UserError(message);
}

std::variant<std::string, Outcome> AdapterTarget::converse(std::string_view message, const Bounds& bounds) {
  const Process::Event event = process_->run_to_line(message, bounds);
  std::string& output = process_->output();
  if (event == Process::Event::wrote_line) {
    std::string line = output.substr(0, output.find('\n'));
    output.erase(0, line.size() + 1);
    return line;
  }
  Outcome failure = event == Process::Event::exited
                        ? crash_because(fmt::format("the adapter ended with {} before it replied",
                                                    process_->exit_status().describe()))
                        : *outcome_of_stopping(event, bounds);
  if (!output.empty()) failure.fault.message += fmt::format("; it wrote {} but no line feed", excerpt_of(output));
  return failure;
}

void AdapterTarget::start() {
  process_.emplace(implementation_.command);
  const Bounds bounds = {std::max(implementation_.timeout, kMinStartTime), kSpareReplyBytes,
                         implementation_.memory_bytes};
  auto answer = converse(adapter::encode_greeting(language_.name), bounds);
  if (const auto* line = std::get_if<std::string>(&answer)) {
    try {
      const adapter::Hello hello = adapter::decode_hello(*line);
      if (!hello.language.empty() && hello.language != language_.name) {
        throw UserError(fmt::format("its language is not {}", language_.name));
      }
      shows_stack_ = hello.shows_stack;
      is_isolated_ = hello.is_isolated;
      return;
    } catch (const UserError& error) {
      answer = bad_reply(*line, error.what());
    }
  }
  auto& failure = std::get<Outcome>(answer);
  if (failure.status == Status::timeout) failure.fault.message += "; it must flush its output after each line";
  failure.diagnostics = process_->take_errors();
  fail_as_broken("handshake", failure);
}

void AdapterTarget::smoke_test() {
  const Program program = {std::string(language_.smoke_test.code), "", {}};
  // A wrong result is the interpreter's fault, and is left for the cases to describe.
  const Attempt smoke = attempt({program, true});
  if (!smoke.was_answered || smoke.outcome.status == Status::crash) {
    fail_as_broken(fmt::format("smoke check with the program `{}`", program.code), smoke.outcome);
  }
}

AdapterTarget::Attempt AdapterTarget::attempt(const Request& request) {
  constexpr std::uint64_t kLongestEscape = 6;
  // What the last program left behind, a stray line or a dead process, is not this one's fault.
  if (!process_ || !process_->is_idle()) start();
  const std::uint64_t id = ++requests_sent_;
  const Bounds bounds = {request.time.value_or(implementation_.timeout),
                         request.expected_bytes * kLongestEscape + kSpareReplyBytes, implementation_.memory_bytes};
  auto reply = converse(adapter::encode_job({id, request.program, request.wants_stack}), bounds);
  bool was_answered = false;
  if (const auto* line = std::get_if<std::string>(&reply)) {
    try {
      Outcome outcome = adapter::decode_reply(*line, id);
      if (outcome.status == Status::finished && request.wants_stack && shows_stack_ && !outcome.stack) {
        throw UserError("`stack` is missing; send it, or answer the handshake with \"stack\": false");
      }
      reply = std::move(outcome);
      was_answered = true;
    } catch (const UserError& error) {
      reply = bad_reply(*line, error.what());
    }
  }
  auto& outcome = std::get<Outcome>(reply);
  outcome.diagnostics = process_->take_errors();
  if (!was_answered || (outcome.status == Status::crash && !is_isolated_)) process_.reset();
  return {std::move(outcome), was_answered};
}

Outcome AdapterTarget::run(const Request& request) { return attempt(request).outcome; }

}  // namespace rescheck
