#include <fmt/format.h>

#include "fuzz/reduce/reducer.hpp"
#include "harness/diagnose/diagnosis.hpp"
#include "harness/report/json.hpp"
#include "harness/run/earlier_result.hpp"
#include "harness/run/known_failures.hpp"
#include "harness/run/suite_runner.hpp"
#include "harness/suite/id_pattern.hpp"
#include "harness/suite/retired_ids.hpp"
#include "harness/system/files.hpp"
#include "harness/system/shell.hpp"
#include "harness/system/signals.hpp"
#include "harness/target/language_folder.hpp"
#include "interp/core/source.hpp"
#include "interp/core/system_error.hpp"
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

/// A list is mostly kept for the shipped suite, and is not stale just because this run was given other files.
std::vector<std::string> shipped_ids(const Suite& suite) {
  std::vector<std::string> ids;
  for (const auto& book : suite.books) {
    for (const Case& each : load_possibly_empty_suite({}, book.rules.language()).cases) ids.push_back(each.id);
    for (const std::string& id : load_retired_ids(book.rules.language())) ids.push_back(id);
  }
  return ids;
}

/// With no target, a language folder's cases are run on its reference, as the built-in ones are on our engines.
Implementation reference_as_target(const Language& language, const Implementation& chosen,
                                   const TargetOptions& options) {
  Implementation reference = LanguageFolder::of(language).reference().implementation();
  const std::string_view engine =
      chosen.engine.empty() ? language.reference().name : language.engine(chosen.engine).name;
  reference.name = options.name.empty() ? engine : options.name;
  reference.level = chosen.level;
  reference.without = chosen.without;
  if (options.timeout_seconds > 0) reference.timeout = chosen.timeout;
  if (options.memory_mebibytes > 0) reference.memory_bytes = chosen.memory_bytes;
  return reference;
}

/// All that the command reads before it runs anything.
struct RunInputs {
  explicit RunInputs(const RunCommand& command) : implementation(command.target.implementation()) {
    const Language* language =
        command.suite.language.empty() ? implementation.language : command.suite.named_language();
    if (!command.only_failed.empty()) {
      earlier.emplace(load_json_result(command.only_failed), command.only_failed, implementation.name);
      if (language == nullptr && command.suite.paths.empty()) language = earlier->language();
      if (command.target.level.empty()) implementation.level = earlier->level();
    }
    suite = load_suite(command.suite.paths, language);
    if (language != nullptr && !language->is_built_in() && implementation.kind == Implementation::Kind::engines)
      implementation = reference_as_target(*language, implementation, command.target);
    list = command.known_failures.empty() ? implementation.known_failures : command.known_failures;
  }

  Implementation implementation;
  std::optional<EarlierResult> earlier;
  Suite suite;
  /// The file of known failures, or empty.
  std::string list;
};

Destinations checked_destinations(const RunCommand& command, const RunInputs& inputs) {
  std::vector<std::string> files = command.target.files(inputs.implementation);
  files.insert(files.end(), inputs.suite.files.begin(), inputs.suite.files.end());
  files.push_back(command.only_failed);
  // To bring a list up to date is the one way to write a file that is read.
  if (!is_same_file(inputs.list, command.write_known_failures)) files.push_back(inputs.list);
  std::vector<Destination> destinations = destinations_of(command.reports);
  destinations.push_back({"--write-known-failures", command.write_known_failures, FileKind::known_failures});
  return {std::move(destinations), files};
}

KnownFailures load_known_failures(const RunCommand& command, const std::string& list) {
  const std::string& updated = command.write_known_failures;
  const bool updates_a_file = !updated.empty() && updated != kStandardOutput;
  const std::string& file = updates_a_file ? updated : list;
  if (file.empty() || (updates_a_file && !is_plain_file(file))) return {};
  return {read_file(file), file};
}

class Run {
 public:
  explicit Run(const RunCommand& command)
      : command_(command),
        inputs_(command),
        destinations_(checked_destinations(command, inputs_)),
        known_(load_known_failures(command, inputs_.list)),
        run_(inputs_.suite, inputs_.implementation, options()) {}

  CommandStatus execute() {
    keeping_work([&] { try_out_reference_of(inputs_.suite); }, false);
    keeping_work([&] { run_.start(); }, false);
    Result placeholder = run_.result();
    placeholder.mark_incomplete("it has not ended, or was killed");
    replace_older_reports(placeholder, command_.reports);
    keeping_work([&] { run_.run(); }, true);
    run_.require_signs_of_life();
    keeping_work([&] { judge_and_diagnose(); }, true);
    return publish_result();
  }

 private:
  SuiteRunOptions options() {
    Selection selection = {inputs_.implementation.level, command_.filters, parse_shard(command_.shard)};
    if (inputs_.earlier) selection.ids = inputs_.earlier->failed_ids(inputs_.suite, other_ids_);
    return {.selection = std::move(selection),
            .jobs = jobs_or_default(command_.jobs),
            .fail_fast = command_.fail_fast,
            .is_known_failure = [this](const std::string& id) { return known_.covers(id); },
            .rerun_command = [this](const Case& each) { return rerun_command(command_, inputs_.implementation, each); },
            .on_progress = [this](const std::string& text) { progress_.show(text); }};
  }

  /// If a signal ends a step, publishes what there is. So too after an error, once there is work to lose.
  void keeping_work(const std::function<void()>& step, bool has_work) {
    try {
      step();
    } catch (const Interrupted& interrupted) {
      forget_interruption();
      publish_incomplete("it was interrupted by " + interrupted.signal_name());
      throw;
    } catch (const std::exception& error) {
      if (has_work) publish_incomplete(describe_exception(error));
      throw;
    }
  }

  void publish_incomplete(const std::string& cause) {
    apply_known_failures();
    run_.result().mark_incomplete(cause);
    publish_result();
  }

  void apply_known_failures() {
    if (!std::exchange(has_applied_known_failures_, true)) known_.apply(run_.result(), inputs_.suite, other_ids_);
  }

  void judge_and_diagnose() {
    Result& result = run_.result();
    if (const std::string& file = command_.write_known_failures; !file.empty()) {
      const std::string text = known_.updated(result, inputs_.suite, other_ids_);
      write_destination(file, text);
      known_ = {text, file};
    }
    apply_known_failures();
    if (inputs_.earlier) result.further_cases = inputs_.earlier->passes();
    const auto shrink = [](const Language& language, const Program& program, auto& is_interesting, auto& is_over) {
      fuzz::reduce(fuzz::dialect_of(language), program, is_interesting, is_over);
    };
    const auto show = [&](std::size_t reduced) { progress_.show(fmt::format("finding causes, {} reduced", reduced)); };
    diagnose(result, inputs_.suite, run_.rigs(), {shrink, run_.safe_jobs(), run_.steadiness().is_flaky, show});
  }

  CommandStatus publish_result() {
    progress_.clear();
    return publish(run_.result(), command_.reports, destinations_);
  }

  const RunCommand& command_;
  const RunInputs inputs_;
  const Destinations destinations_;
  const KnownFailures::OtherIds other_ids_ = [this] { return shipped_ids(inputs_.suite); };
  KnownFailures known_;
  bool has_applied_known_failures_ = false;
  ProgressLine progress_;
  SuiteRun run_;
};

}  // namespace

CommandStatus execute(const RunCommand& command) { return Run(command).execute(); }

}  // namespace rescheck
