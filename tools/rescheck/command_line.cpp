#include "tools/rescheck/command_line.hpp"

#include <CLI/CLI.hpp>
#include <algorithm>
#include <charconv>

#include "harness/target/language_folder.hpp"
#include "interp/core/errors.hpp"
#include "interp/core/version.hpp"
#include "interp/core/visible.hpp"
#include "interp/languages.hpp"
#include "tools/rescheck/commands.hpp"
#include "tools/self_description.hpp"

namespace rescheck {
namespace {

/// An empty value, usually an unset shell variable, must not pass for an option that was left out.
std::string refuse_empty(const std::string& text) { return text.empty() ? "the value is empty" : ""; }

CLI::Option* add_text(CLI::App& app, const char* flag, std::string& value, const char* type, const char* help) {
  return app.add_option(flag, value, help)->type_name(type)->check(refuse_empty);
}

void add_language(CLI::App& app, std::string& value, const char* help) {
  std::string choices;
  for (const Language* each : languages()) choices.append(choices.empty() ? "" : "|").append(each->name);
  add_text(app, "--lang", value, (choices + "|PATH").c_str(), help);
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
  add_language(app, options.language, "The language (default: res, or that of the files)");
}

void add_target_options(CLI::App& app, TargetOptions& options, const std::string& default_timeout) {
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
  add_positive(app, "--timeout", options.timeout_seconds, "SECONDS",
               ("The time for one program (default: " + default_timeout + ")").c_str());
  add_positive(app, "--max-memory", options.memory_mebibytes, "MIB", "The memory for one program (default: 1024)");
}

void add_report_options(CLI::App& app, ReportOptions& options) {
  add_text(app, "--json", options.json, "FILE", "Write the result as JSON");
  add_text(app, "--junit", options.junit, "FILE", "Write JUnit XML");
  add_text(app, "--tap", options.tap, "FILE", "Write TAP");
  CLI::Option* html = add_text(app, "--html", options.html, "FILE", "Write a self-contained HTML page");
  app.add_option_function<std::string>(
         "--site", [&](const std::string& site) { options.site.emplace(site); },
         "Link that page to the site at this address or path")
      ->type_name("URL")
      ->check(refuse_empty)
      ->needs(html);
  add_text(app, "--badge", options.badge, "FILE", "Write an SVG badge");
  app.add_flag("-v,--verbose", options.verbose, "Show every failure in full, and name every skipped case");
}

CLI::App* add_run(CLI::App& parent, RunCommand& command) {
  CLI::App& app = *parent.add_subcommand("run", "Run cases on our engines, a manifest, or the command after --");
  add_suite_options(app, command.suite);
  add_target_options(app, command.target, "10");
  app.add_option("--filter", command.filters, "Run only the cases whose id matches; can be repeated")
      ->type_name("GLOB")
      ->allow_extra_args(false);
  add_text(app, "--only-failed", command.only_failed, "RESULT", "Run only what failed in this JSON result");
  add_text(app, "--shard", command.shard, "I/N", "Run only part I of N, counting from 1");
  add_positive(app, "-j,--jobs", command.jobs, "N", "How many cases run at once (default: one for each processor)");
  app.add_flag("--fail-fast", command.fail_fast, "Stop at the first failure");
  add_text(app, "--known-failures", command.known_failures, "FILE", "The cases that are expected to fail");
  add_text(app, "--write-known-failures", command.write_known_failures, "FILE",
           "Bring that list up to date, and judge the run by it");
  add_report_options(app, command.reports);
  app.footer(
      "In the command after --, {file} stands for the program's file and {code} for its text. With neither, the "
      "program "
      "is tried as a last argument naming its file, on standard input, and as a last argument itself.\n\n"
      "Example:\n  rescheck run --level must --without input -- ./my-res {file}");
  return &app;
}

CLI::App* add_init(CLI::App& parent, InitCommand& command) {
  CLI::App& app = *parent.add_subcommand("init", "Write a manifest for the command after --, with the habits found");
  add_language(app, command.language, "The language (default: res)");
  add_text(app, "--name", command.target.name, "NAME", "What reports call the implementation");
  add_text(app, "--out", command.out, "FILE", "The manifest, which must be new (default: standard output)");
  app.footer("Example:\n  rescheck init --out my-res.yaml -- ./my-res");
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

CLI::App* add_site(CLI::App& parent, SiteCommand& command) {
  CLI::App& app =
      *parent.add_subcommand("site", "Write the rules and their examples as a static site, with a playground");
  app.add_option("PATH", command.suite.paths, "Folders of rules and cases (default: the shipped suites)")
      ->type_name("");
  add_language(app, command.suite.language, "Only this language (default: all)");
  add_text(app, "--out", command.out, "DIR", "The site's folder, which may hold an older site")->required();
  app.footer("Example:\n  rescheck site --out site");
  return &app;
}

void add_seed(CLI::App& app, std::optional<std::uint64_t>& seed, const char* help) {
  const auto store = [&seed](const std::string& text) {
    const char* end = text.data() + text.size();
    if (const auto read = std::from_chars(text.data(), end, seed.emplace());
        read.ec != std::errc() || read.ptr != end) {
      throw UserError("--seed needs a whole number from 0 up, not `" + visible(text) + "`");
    }
  };
  app.add_option_function<std::string>("--seed", store, help)->type_name("N");
}

CLI::App* add_fuzz(CLI::App& parent, FuzzCommand& command) {
  CLI::App& app = *parent.add_subcommand("fuzz", "Compare a target with the reference on generated programs");
  add_language(app, command.language, "The language (default: res)");
  add_target_options(app, command.target, "2; 10 for our engines");
  add_seed(app, command.seed, "Makes the run repeatable (default: a new one, which is printed)");
  add_positive(app, "--runs", command.runs, "N", "Stop after generating this many programs");
  add_positive(app, "--time", command.seconds, "SECONDS",
               "Stop after this long (default: 60, unless --runs or --exhaustive is given)");
  add_positive(app, "--exhaustive", command.exhaustive, "N",
               "Run every program of up to N tokens, in place of random ones");
  add_positive(app, "-j,--jobs", command.jobs, "N", "How many programs run at once (default: one for each processor)");
  app.add_flag("--fail-fast", command.fail_fast, "Stop at the first finding");
  add_text(app, "--out", command.out, "DIR", "Where each finding goes, as a reduced case file (default: findings)");
  app.footer("Example:\n  rescheck fuzz --time 30 --out findings -- ./my-res {file}");
  return &app;
}

CLI::App* add_reduce(CLI::App& parent, ReduceCommand& command) {
  CLI::App& app = *parent.add_subcommand("reduce", "Shrink a program on which a target differs from the reference");
  add_text(app, "FILE", command.file, "", "A program, a case file or a libFuzzer artifact")->required();
  add_language(app, command.language, "The language (default: that of the file, or res)");
  add_target_options(app, command.target, "2; 10 for our engines");
  add_text(app, "--out", command.out, "FILE", "The case file to write (default: FILE, ending in .reduced.yaml)");
  app.footer("Example:\n  rescheck reduce big.res -- ./my-res {file}");
  return &app;
}

CLI::App* add_promote(CLI::App& parent, PromoteCommand& command) {
  CLI::App& app = *parent.add_subcommand("promote", "Turn a finding into a regression case and a corpus entry");
  add_text(app, "FILE", command.file, "", "A case file with one case, or a program")->required();
  add_language(app, command.language, "The language (default: that of the file, or res)");
  add_text(app, "--name", command.name, "NAME", "The case's id is regressions/NAME (default: its rule and a hash)");
  add_text(app, "--spec", command.spec, "DIR", "The folder of the suites (default: the shipped one)");
  add_text(app, "--corpus", command.corpus, "DIR", "The folder of the corpora (default: corpus, beside that)");
  app.footer("Example:\n  rescheck promote findings/number.subtract-1c9f02aa.yaml --name subtract-order");
  return &app;
}

CLI::App* add_generate(CLI::App& parent, GenerateCommand& command) {
  CLI::App& app = *parent.add_subcommand("generate", "Show some of the fuzzer's programs, one to a line");
  add_language(app, command.language, "The language (default: res)");
  add_seed(app, command.seed, "Which programs (default: 0)");
  add_positive(app, "--runs", command.runs, "N", "How many (default: 10)");
  app.footer("Example:\n  rescheck generate --seed 7 --runs 3");
  return &app;
}

CLI::App* add_compare(CLI::App& parent, CompareCommand& command) {
  CLI::App& app = *parent.add_subcommand("compare")->group("");
  app.add_option("--lang", command.language)->required();
  app.add_option("--engine", command.engine);
  app.add_flag("--thorough", command.is_thorough);
  return &app;
}

}  // namespace

int dispatch(int argc, char** argv) {
  // A target's words are never ours to parse, whatever they look like.
  char** separator = std::find(argv, argv + argc, std::string_view("--"));
  std::optional<std::vector<std::string>> target_command;
  if (separator != argv + argc) target_command.emplace(separator + 1, argv + argc);

  CLI::App app("Checks interpreters against an executable specification.", "rescheck");
  app.set_version_flag("--version", describe_versions("rescheck"));
  self_description::add_flags(app);
  app.require_subcommand(0, 1);
  app.footer(
      "Exit status: 0 all as expected, 1 a failure or a finding, 2 could not run.\n"
      "--lang PATH names a folder with a language.yaml, for a language of your own.\n"
      "In place of a file to write, - is standard output.\n\n"
      "Example:\n  rescheck run -- ./my-res {file}");
  RunCommand run;
  InitCommand init;
  ReportCommand report;
  FuzzCommand fuzz;
  ReduceCommand reduce;
  PromoteCommand promote;
  GenerateCommand generate;
  CompareCommand compare;
  SiteCommand site;
  SuiteOptions suite;
  const CLI::App* run_app = add_run(app, run);
  const CLI::App* init_app = add_init(app, init);
  const CLI::App* report_app = add_report(app, report);
  const CLI::App* fuzz_app = add_fuzz(app, fuzz);
  const CLI::App* reduce_app = add_reduce(app, reduce);
  const CLI::App* promote_app = add_promote(app, promote);
  const CLI::App* generate_app = add_generate(app, generate);
  const CLI::App* compare_app = add_compare(app, compare);
  const CLI::App* site_app = add_site(app, site);
  const CLI::App* lint_app =
      add_suite_command(app, "lint", "Check the rules, levels and features that cases claim", suite);
  const CLI::App* rules_app = add_suite_command(app, "rules", "List the rules with their cases", suite);
  try {
    app.parse(static_cast<int>(separator - argv), argv);
  } catch (const CLI::ParseError& error) {
    return app.exit(error) == 0 ? kAsExpected : kCouldNotRun;
  }

  const LanguageFolder::Scope language_folders;
  // A folder's language must be known before any file that names it is read.
  for (const CLI::App* command : app.get_subcommands()) {
    if (const CLI::Option* option = command->get_option_no_throw("--lang"); option != nullptr && !option->empty())
      chosen_language(option->as<std::string>());
  }

  run.target.command = init.target.command = fuzz.target.command = reduce.target.command = target_command;
  if (run_app->parsed()) return execute(run);
  if (init_app->parsed()) return execute(init);
  if (fuzz_app->parsed()) return execute(fuzz);
  if (reduce_app->parsed()) return execute(reduce);
  if (target_command) throw UserError("only `run`, `init`, `fuzz` and `reduce` take a command after --");
  if (promote_app->parsed()) return execute(promote);
  if (generate_app->parsed()) return execute(generate);
  if (compare_app->parsed()) return execute(compare);
  if (report_app->parsed()) return execute(report);
  if (site_app->parsed()) return execute(site);
  if (lint_app->parsed()) return lint_suite(suite);
  if (rules_app->parsed()) return list_rules(suite);
  std::fputs(app.help().c_str(), stderr);
  return kCouldNotRun;
}

}  // namespace rescheck
