#include <fmt/core.h>

#include "harness/run/known_failures.hpp"
#include "harness/run/suite_runner.hpp"
#include "harness/suite/id_pattern.hpp"
#include "harness/system/files.hpp"
#include "harness/system/parallel.hpp"
#include "harness/system/shell.hpp"
#include "interp/core/source.hpp"
#include "tools/rescheck/commands.hpp"
#include "tools/rescheck/progress.hpp"
#include "tools/rescheck/publish.hpp"

namespace rescheck {
namespace {

std::string rerun_command(const RunCommand& command, const Implementation& implementation, const Case& each) {
  std::vector<std::string> words;
  if (!implementation.variables.empty()) words.emplace_back("env");
  for (const auto& [name, value] : implementation.variables) words.push_back(fmt::format("{}={}", name, value));
  const std::string program = shortest_path(own_executable());
  words.insert(words.end(), {program.find('/') == std::string::npos ? "./" + program : program, "run"});
  words.insert(words.end(), command.suite.paths.begin(), command.suite.paths.end());
  if (!command.suite.language.empty()) words.insert(words.end(), {"--lang", command.suite.language});
  words.insert(words.end(), {"--filter", pattern_for(each.id)});
  for (const std::string& word : command.target.words()) words.push_back(word);
  return shell_join(words);
}

KnownFailures load_known_failures(const std::string& file, bool may_be_missing) {
  std::error_code ignored;
  if (file.empty() || (may_be_missing && !std::filesystem::is_regular_file(file, ignored))) return {};
  return {read_file(file), file};
}

/// A list is mostly kept for the shipped suite, and is not stale just because this run was given other files.
std::vector<std::string> shipped_ids(const Suite& suite) {
  std::vector<std::string> ids;
  for (const auto& book : suite.books) {
    for (const Case& each : load_suite({}, &book.rules.language()).cases) ids.push_back(each.id);
  }
  return ids;
}

Result run_with_progress(const RunCommand& command, const Suite& suite, const Implementation& implementation,
                         const KnownFailures& known) {
  const auto is_new_failure = [&](const CaseResult& each) {
    return misbehaves(each.verdict) && !known.covers(each.id);
  };
  ProgressLine progress;
  std::size_t done = 0;
  std::size_t failed = 0;
  return run_suite(suite, implementation,
                   {.filters = command.filters,
                    .shard = parse_shard(command.shard),
                    .jobs = command.jobs > 0 ? command.jobs : available_jobs(),
                    .stops_at = [&](const CaseResult& each) { return command.fail_fast && is_new_failure(each); },
                    .rerun_command = [&](const Case& each) { return rerun_command(command, implementation, each); },
                    .on_result =
                        [&](const CaseResult& each, std::size_t total) {
                          if (is_new_failure(each)) ++failed;
                          progress.show(fmt::format("{}/{} cases, {} failed", ++done, total, failed));
                        }});
}

}  // namespace

CommandStatus execute(const RunCommand& command) {
  check_destinations(command.reports);
  check_destination(command.write_known_failures);
  const Implementation implementation = command.target.implementation();
  const Language* named = command.suite.named_language();
  const Suite suite = load_suite(command.suite.paths, named != nullptr ? named : implementation.language);

  const bool writes_list = !command.write_known_failures.empty();
  const std::string& list = command.known_failures.empty() ? implementation.known_failures : command.known_failures;
  KnownFailures known = load_known_failures(writes_list ? command.write_known_failures : list, writes_list);
  const auto other_ids = [&] { return shipped_ids(suite); };

  Result result = run_with_progress(command, suite, implementation, known);
  if (writes_list) {
    const std::string text = known.updated(result, suite, other_ids);
    replace_file(command.write_known_failures, text);
    known = {text, command.write_known_failures};
  }
  known.apply(result, suite, other_ids);
  return publish(result, command.reports);
}

}  // namespace rescheck
