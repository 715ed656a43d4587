#include <sys/resource.h>

#include <CLI/CLI.hpp>
#include <algorithm>
#include <csignal>

#include "harness/system/process_table.hpp"
#include "harness/system/signals.hpp"
#include "interp/core/errors.hpp"
#include "interp/core/version.hpp"
#include "interp/core/visible.hpp"
#include "tools/rescheck/commands.hpp"
#include "tools/rescheck/publish.hpp"

namespace rescheck {
namespace {

/// An empty value, usually an unset shell variable, must not pass for an option that was left out.
CLI::Option* add_text(CLI::App& app, const char* flag, std::string& value, const char* type, const char* help) {
  const auto refuse_empty = [](const std::string& text) { return text.empty() ? "the value is empty" : ""; };
  return app.add_option(flag, value, help)->type_name(type)->check(refuse_empty);
}

template <class Number>
void add_positive(CLI::App& app, const char* flag, Number& value, const char* type, const char* help) {
  const auto refuse_others = [](const std::string& text) {
    const double number = std::strtod(text.c_str(), nullptr);
    return number > 0 && number <= 1e9 ? "" : "needs a number above 0, not `" + visible(text) + "`";
  };
  app.add_option(flag, value, help)->type_name(type)->check(refuse_others);
}

void add_suite_options(CLI::App& app, SuiteOptions& options) {
  app.add_option("PATH", options.paths, "Case files, or folders of them (default: the shipped suite)")->type_name("");
  add_text(app, "--lang", options.language, "NAME", "The language (default: res, or that of the files)");
}

void add_target_options(CLI::App& app, TargetOptions& options) {
  add_text(app, "--engine", options.engine, "NAME", "Check this one of our engines (default: all of them)");
  add_text(app, "--impl", options.manifest, "MANIFEST", "Check the implementation that this YAML file describes");
  app.add_flag("--adapter", options.is_adapter, "The command after -- speaks the adapter protocol");
  add_text(app, "--name", options.name, "NAME", "What reports call the implementation");
  add_text(app, "--level", options.level, "must|should|may",
           "The weakest rules to hold it to (default: should; may for our engines)");
  app.add_option("--without", options.without, "An optional feature that it lacks; can be repeated")
      ->type_name("FEATURE")
      ->allow_extra_args(false)
      ->delimiter(',');
  add_positive(app, "--timeout", options.timeout_seconds, "SECONDS", "The time for one program (default: 10)");
  add_positive(app, "--max-memory", options.memory_mebibytes, "MIB", "The memory for one program (default: 1024)");
}

void add_report_options(CLI::App& app, ReportOptions& options) {
  add_text(app, "--json", options.json, "FILE", "Write the result as JSON");
  add_text(app, "--junit", options.junit, "FILE", "Write JUnit XML");
  add_text(app, "--tap", options.tap, "FILE", "Write TAP");
  add_text(app, "--html", options.html, "FILE", "Write a self-contained HTML page");
  add_text(app, "--badge", options.badge, "FILE", "Write an SVG badge");
  app.add_flag("-v,--verbose", options.verbose, "Show every failure in full, and name every skipped case");
}

CLI::App* add_run(CLI::App& parent, RunCommand& command) {
  CLI::App& app = *parent.add_subcommand("run", "Run cases on our engines, a manifest, or the command after --");
  add_suite_options(app, command.suite);
  add_target_options(app, command.target);
  app.add_option("--filter", command.filters, "Run only the cases whose id matches; can be repeated")
      ->type_name("GLOB")
      ->allow_extra_args(false);
  add_text(app, "--shard", command.shard, "I/N", "Run only part I of N, counting from 1");
  add_positive(app, "-j,--jobs", command.jobs, "N", "How many cases run at once (default: one for each processor)");
  app.add_flag("--fail-fast", command.fail_fast, "Stop at the first failure");
  add_text(app, "--known-failures", command.known_failures, "FILE", "The cases that are expected to fail");
  add_text(app, "--write-known-failures", command.write_known_failures, "FILE",
           "Bring that list up to date, and judge the run by it");
  add_report_options(app, command.reports);
  app.footer(
      "In the command after --, {file} stands for the program's file, and is appended when absent.\n\n"
      "Example:\n  rescheck run --level must --without input -- ./my-res {file}");
  return &app;
}

CLI::App* add_report(CLI::App& parent, ReportCommand& command) {
  CLI::App& app = *parent.add_subcommand("report", "Merge JSON results from shards or implementations into reports");
  app.add_option("RESULT", command.results, "Files written by --json")->type_name("")->required();
  app.add_flag("--partial", command.partial, "Report even when a shard is missing");
  add_report_options(app, command.reports);
  app.footer("Example:\n  rescheck report shard-1.json shard-2.json --html report.html");
  return &app;
}

CLI::App* add_suite_command(CLI::App& parent, const std::string& name, const char* help, SuiteOptions& options) {
  CLI::App& app = *parent.add_subcommand(name, help);
  add_suite_options(app, options);
  app.footer("Example:\n  rescheck " + name + " my-cases.yaml");
  return &app;
}

int dispatch(int argc, char** argv) {
  // A target's words are never ours to parse, whatever they look like.
  char** separator = std::find(argv, argv + argc, std::string_view("--"));
  std::optional<std::vector<std::string>> target_command;
  if (separator != argv + argc) target_command.emplace(separator + 1, argv + argc);

  CLI::App app("Checks interpreters against an executable specification.", "rescheck");
  app.set_version_flag("--version", "rescheck " + std::string(version()));
  app.require_subcommand(0, 1);
  app.footer(
      "Exit status: 0 all as expected, 1 a failure or a finding, 2 could not run.\n\n"
      "Example:\n  rescheck run -- ./my-res {file}");
  RunCommand run;
  ReportCommand report;
  SuiteOptions suite;
  const CLI::App* run_app = add_run(app, run);
  const CLI::App* report_app = add_report(app, report);
  const CLI::App* lint_app =
      add_suite_command(app, "lint", "Check the rules, levels and features that cases claim", suite);
  const CLI::App* rules_app = add_suite_command(app, "rules", "List the rules with their cases", suite);
  try {
    app.parse(static_cast<int>(separator - argv), argv);
  } catch (const CLI::ParseError& error) {
    return app.exit(error) == 0 ? kAsExpected : kCouldNotRun;
  }

  run.target.command = target_command;
  if (run_app->parsed()) return execute(run);
  if (target_command) throw UserError("only `run` takes a command after --");
  if (report_app->parsed()) return execute(report);
  if (lint_app->parsed()) return lint_suite(suite);
  if (rules_app->parsed()) return list_rules(suite);
  std::fputs(app.help().c_str(), stderr);
  return kCouldNotRun;
}

void prepare_process() {
  defer_fatal_signals();
  // A file-size limit then shows as a failed write, which leaves no half-written report.
  std::signal(SIGXFSZ, SIG_IGN);
  // Targets inherit this, and one that crashes on every case would fill the disk.
  const rlimit no_core_dumps = {0, 0};
  setrlimit(RLIMIT_CORE, &no_core_dumps);
}

}  // namespace
}  // namespace rescheck

int main(int argc, char** argv) {
  try {
    rescheck::prepare_process();
    const rescheck::OrphanReaper reaper;
    const int status = rescheck::dispatch(argc, argv);
    rescheck::throw_if_interrupted();
    return status;
  } catch (const rescheck::Interrupted& interrupted) {
    interrupted.die();
  } catch (const std::exception& error) {
    rescheck::print_error(error.what());
    return rescheck::kCouldNotRun;
  }
}
