#include <fmt/format.h>

#include <filesystem>

#include "fuzz/folder/reference_check.hpp"
#include "fuzz/folder/syntax.hpp"
#include "harness/system/processors.hpp"
#include "harness/system/shell.hpp"
#include "harness/target/language_folder.hpp"
#include "harness/target/manifest.hpp"
#include "interp/core/errors.hpp"
#include "interp/core/source.hpp"
#include "interp/core/suggest.hpp"
#include "interp/languages.hpp"
#include "tools/rescheck/commands.hpp"

namespace rescheck {
namespace {

Implementation chosen_target(const TargetOptions& options) {
  const int targets = static_cast<int>(!options.engine.empty()) + static_cast<int>(!options.manifest.empty()) +
                      static_cast<int>(options.command.has_value());
  if (targets > 1) throw UserError("give one target: --engine NAME, --impl MANIFEST, or a command after --");
  if (options.is_adapter && !options.command) throw UserError("--adapter needs the adapter's command after --");
  if (!options.manifest.empty()) return parse_manifest(read_file(options.manifest), options.manifest);

  Implementation implementation;
  if (!options.command) {
    implementation.engine = options.engine;
    implementation.name = options.engine.empty() ? "all engines" : options.engine + " engine";
    return implementation;
  }
  if (options.command->empty()) throw UserError("a command must follow --, as in: -- ./my-res {file}");
  implementation.kind = options.is_adapter ? Implementation::Kind::adapter : Implementation::Kind::command;
  implementation.command.words = *options.command;
  implementation.name = shell_join(*options.command);
  implementation.level = Level::should;
  return implementation;
}

}  // namespace

const Language& chosen_language(const std::string& text, const Language* implied) {
  const std::filesystem::path working_folder;
  const Language& language = !text.empty()        ? language_by_name_or_path(text, working_folder)
                             : implied != nullptr ? *implied
                                                  : *languages().front();
  if (!language.is_built_in()) fuzz::Syntax::of(language);
  return language;
}

void try_out_reference_of(const Suite& suite) {
  const auto finishing = std::ranges::find_if(suite.cases, [](const Case& each) { return !each.expected.error; });
  fuzz::try_out_reference(suite.books.front().rules.language(),
                          finishing != suite.cases.end() ? finishing->program : Program());
}

const Language* SuiteOptions::named_language() const { return language.empty() ? nullptr : &chosen_language(language); }

Implementation TargetOptions::implementation() const {
  Implementation result = chosen_target(*this);
  if (!name.empty()) result.name = name;
  if (!level.empty()) {
    const auto parsed = parse_level(level);
    if (!parsed) throw UserError(describe_unknown("level", level, kLevelNames));
    result.level = *parsed;
  }
  result.without.insert(result.without.end(), without.begin(), without.end());
  if (timeout_seconds > 0) result.timeout = Seconds(timeout_seconds);
  if (memory_mebibytes > 0) result.memory_bytes = memory_mebibytes * kMebibyte;
  return result;
}

std::vector<std::string> TargetOptions::files(const Implementation& implementation) const {
  std::vector<std::string> files = {manifest};
  const std::filesystem::path folder = implementation.command.directory;
  for (const std::string& word : implementation.command.words) {
    for (const std::string& path : {word, word.substr(word.find('=') + 1)}) {
      if (std::error_code ignored; std::filesystem::is_regular_file(folder / path, ignored))
        files.push_back(folder / path);
    }
  }
  return files;
}

std::size_t jobs_or_default(std::size_t jobs) { return jobs > 0 ? jobs : available_jobs(); }

std::vector<std::string> TargetOptions::words() const {
  std::vector<std::string> all;
  const auto add = [&](const char* flag, const std::string& value) {
    if (!value.empty()) all.insert(all.end(), {flag, value});
  };
  add("--level", level);
  for (const std::string& feature : without) add("--without", feature);
  if (timeout_seconds > 0) add("--timeout", fmt::format("{}", timeout_seconds));
  if (memory_mebibytes > 0) add("--max-memory", std::to_string(memory_mebibytes));
  add("--engine", engine);
  add("--impl", manifest);
  if (is_adapter) all.emplace_back("--adapter");
  if (command) {
    all.emplace_back("--");
    all.insert(all.end(), command->begin(), command->end());
  }
  return all;
}

}  // namespace rescheck
