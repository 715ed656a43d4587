#include "harness/run/judge.hpp"

namespace rescheck {

Judgement judge(const Expectation& expected, const Outcome& actual, bool compares_error_kind) {
  if (actual.status == Status::crash) return {Verdict::crash, actual.fault.message};
  if (actual.status == Status::timeout) return {Verdict::timeout, actual.fault.message};
  if (actual.status == Status::limit) return {Verdict::limit, actual.fault.message};
  const bool failed = actual.status == Status::error;
  if (failed && !expected.error) return {Verdict::fail, "the program should finish, but it failed"};
  if (!failed && expected.error) return {Verdict::fail, "the program should fail, but it finished"};
  if (actual.output != expected.output) return {Verdict::fail, "wrong output"};
  if (expected.stack && actual.stack != expected.stack) return {Verdict::fail, "wrong final stack"};
  const bool are_kinds_known = failed && !actual.fault.kind.empty() && expected.error != kAnyError;
  if (compares_error_kind && are_kinds_known && actual.fault.kind != expected.error) {
    return {Verdict::fail, "wrong kind of error"};
  }
  return {Verdict::pass, ""};
}

}  // namespace rescheck
