#pragma once

// The subcommands of rescheck, apart from how their options are spelt. Each returns its exit status, and throws
// `UserError` when it could not run.

#include <optional>
#include <string>
#include <vector>

#include "harness/report/site_links.hpp"
#include "harness/suite/suite.hpp"
#include "harness/target/implementation.hpp"

namespace rescheck {

enum CommandStatus { kAsExpected = 0, kFoundFailure = 1, kCouldNotRun = 2 };

/// The language that `--lang` names, by its name or its folder. With no text, the implied one, or else the default.
/// Throws `UserError`, also for a folder's bad grammar.
const Language& chosen_language(const std::string& text, const Language* implied = nullptr);

/// Tries a language folder's reference out, with the help of a case that should finish. Throws `UserError`.
void try_out_reference_of(const Suite& suite);

struct SuiteOptions {
  std::vector<std::string> paths;
  std::string language;

  /// Null when none was named.
  [[nodiscard]] const Language* named_language() const;
};

/// Empty strings and zeros stand for options that were not given.
struct TargetOptions {
  std::string engine;
  std::string manifest;
  /// The words after `--`, if there was one.
  std::optional<std::vector<std::string>> command;
  bool is_adapter = false;
  std::string name;
  std::string level;
  std::vector<std::string> without;
  double timeout_seconds = 0;
  std::uint64_t memory_mebibytes = 0;

  /// The flags override a manifest, apart from `--without`, which adds to it.
  [[nodiscard]] Implementation implementation() const;

  /// The files that these options, or the implementation made from them, name.
  [[nodiscard]] std::vector<std::string> files(const Implementation& implementation) const;

  /// The same options as words for a command line.
  [[nodiscard]] std::vector<std::string> words() const;
};

/// For `--jobs`, which is 0 when it was not given.
std::size_t jobs_or_default(std::size_t jobs);

struct ReportOptions {
  std::string json;
  std::string junit;
  std::string tap;
  std::string html;
  std::string badge;
  /// Where the HTML report links to.
  std::optional<SiteLinks> site;
  bool verbose = false;
};

struct RunCommand {
  SuiteOptions suite;
  TargetOptions target;
  ReportOptions reports;
  std::vector<std::string> filters;
  std::string shard = "1/1";
  std::size_t jobs = 0;
  bool fail_fast = false;
  std::string known_failures;
  std::string write_known_failures;
  /// A JSON result, or empty.
  std::string only_failed;
};

struct InitCommand {
  std::string language;
  TargetOptions target;
  /// Empty for standard output.
  std::string out;
};

struct ReportCommand {
  std::vector<std::string> results;
  ReportOptions reports;
  bool partial = false;
};

struct FuzzCommand {
  std::string language;
  TargetOptions target;
  std::optional<std::uint64_t> seed;
  std::uint64_t runs = 0;
  double seconds = 0;
  /// The most tokens in a program, or 0 for random programs.
  std::size_t exhaustive = 0;
  std::size_t jobs = 0;
  bool fail_fast = false;
  std::string out = "findings";
};

struct ReduceCommand {
  std::string file;
  std::string language;
  TargetOptions target;
  std::string out;
};

struct PromoteCommand {
  std::string file;
  std::string language;
  std::string name;
  std::string spec;
  std::string corpus;
};

struct GenerateCommand {
  std::string language;
  std::optional<std::uint64_t> seed;
  std::uint64_t runs = 10;
};

struct SiteCommand {
  SuiteOptions suite;
  std::string out;
};

/// For `fuzz` and `reduce` to start, rather than for people.
struct CompareCommand {
  std::string language;
  std::string engine;
  bool is_thorough = false;
};

CommandStatus execute(const FuzzCommand& command);
CommandStatus execute(const ReduceCommand& command);
CommandStatus execute(const PromoteCommand& command);
CommandStatus execute(const GenerateCommand& command);
CommandStatus execute(const CompareCommand& command);
CommandStatus execute(const RunCommand& command);
CommandStatus execute(const InitCommand& command);
CommandStatus execute(const ReportCommand& command);
CommandStatus execute(const SiteCommand& command);
CommandStatus lint_suite(const SuiteOptions& options);
CommandStatus list_rules(const SuiteOptions& options);

}  // namespace rescheck
