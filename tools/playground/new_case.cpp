#include "tools/playground/new_case.hpp"

#include <fmt/format.h>

#include "harness/suite/case_text.hpp"
#include "harness/suite/file_paths.hpp"
#include "interp/core/errors.hpp"
#include "tools/playground/stepping.hpp"

namespace rescheck::playground {
namespace {

// Well within what `rescheck lint` allows, and about a second's wait.
constexpr std::uint64_t kCaseSteps = 2'000'000;

/// So that the cases of different programs can stand in one file.
std::uint32_t fingerprint(const Program& program) {
  std::string all = program.code + '\0' + program.input;
  for (const auto& [path, content] : program.files) all.append(1, '\0').append(path).append(1, '\0').append(content);
  return static_cast<std::uint32_t>(std::hash<std::string>()(all));
}

}  // namespace

std::string case_file_for(const Language& language, const Program& program, std::span<const Rule> rules) {
  if (const auto problem = find_path_problem(program.files, program_file_name(language)))
    throw UserError(problem->message);
  RunRecord record;
  Limits limits = kLimits;
  limits.steps = kCaseSteps;
  Outcome outcome = language.reference().run(program, {.limits = limits, .record = &record});
  if (outcome.status == Status::limit) throw UserError("a case must come to an end, and " + outcome.fault.message);

  Case each;
  each.id = fmt::format("playground/{:08x}", fingerprint(program));
  each.language = &language;
  each.program = program;
  expect(each, std::move(outcome));
  for (const Rule& rule : rules) {
    if (record.rules.contains(rule.id)) allow_for(each, rule);
  }
  return case_text(each);
}

}  // namespace rescheck::playground
