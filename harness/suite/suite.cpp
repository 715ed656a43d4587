#include "harness/suite/suite.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <set>
#include <unordered_map>

#include "harness/suite/case_file.hpp"
#include "harness/suite/fields.hpp"
#include "harness/suite/yaml.hpp"
#include "harness/system/files.hpp"
#include "harness/system/parallel.hpp"
#include "harness/system/processors.hpp"
#include "interp/core/errors.hpp"
#include "interp/core/source.hpp"
#include "interp/core/system_error.hpp"
#include "interp/core/visible.hpp"
#include "interp/languages.hpp"

namespace rescheck {
namespace {

constexpr std::string_view kRulesFileName = "rules.yaml";

/// Editors and macOS leave hidden files with the same ending beside the real ones.
bool is_hidden(const std::filesystem::path& path) { return path.filename().string().starts_with('.'); }

std::vector<std::string> yaml_files_under(const std::string& folder, bool enters_hidden_folders) {
  std::vector<std::string> files;
  try {
    for (std::filesystem::recursive_directory_iterator entry(folder); entry != end(entry); ++entry) {
      const auto& path = entry->path();
      if (is_hidden(path) && !enters_hidden_folders) entry.disable_recursion_pending();
      const bool is_yaml = path.extension() == ".yaml" || path.extension() == ".yml";
      if (is_yaml && !entry->is_directory() && !is_hidden(path)) files.push_back(path.string());
    }
  } catch (const std::filesystem::filesystem_error& error) {
    throw UserError(fmt::format("cannot read {}: {}", visible(folder), describe_system_error(error.code().value())));
  }
  if (files.empty()) throw UserError(fmt::format("{} holds no case file (*.yaml)", visible(folder)));
  std::sort(files.begin(), files.end());
  return files;
}

/// People work inside their language's folder, so it may also hold its own definition, manifests and findings.
bool is_no_part_of_suite(const std::filesystem::path& file, const std::string& folder) {
  if (file.stem().extension() == ".reduced" || *file.lexically_relative(folder).begin() == "findings") return true;
  const std::string name = file.string();
  const YamlNode root = parse_yaml(read_file(name), name);
  if (root.kind != YamlNode::Kind::map) return false;
  const Fields fields(root, name, "a file");
  return fields.has("reference") || fields.has("command");
}

std::vector<std::string> suite_files_at(const std::string& path, const Language* language) {
  std::error_code ignored;
  if (!std::filesystem::is_directory(path, ignored)) return {path};
  const bool is_language_folder = language != nullptr && std::filesystem::equivalent(path, language->folder, ignored);
  std::vector<std::string> files = yaml_files_under(path, !is_language_folder);
  if (is_language_folder) std::erase_if(files, [&](auto& file) { return is_no_part_of_suite(file, path); });
  return files;
}

std::vector<Case> load_cases(const std::vector<std::string>& files) {
  std::vector<std::vector<Case>> loaded(files.size());
  run_in_parallel(files.size(), available_jobs(), [&] {
    return [&](std::size_t index) {
      loaded[index] = parse_case_file(read_file(files[index]), files[index]);
      return true;
    };
  });
  std::vector<Case> cases;
  for (auto& some : loaded) std::move(some.begin(), some.end(), std::back_inserter(cases));
  return cases;
}

void refuse_repeated_ids(const std::vector<Case>& cases) {
  std::unordered_map<std::string_view, const Case*> seen;
  for (const Case& each : cases) {
    if (const auto [first, is_new] = seen.emplace(each.id, &each); !is_new) {
      fail_at(each.file, each.line,
              fmt::format("the id `{}` is repeated from {}:{}; rename one of them", each.id,
                          visible(first->second->file), first->second->line));
    }
  }
}

const Suite::Book* find_book(const Suite& suite, const Language& language) {
  const auto found = std::find_if(suite.books.begin(), suite.books.end(),
                                  [&](auto& book) { return &book.rules.language() == &language; });
  return found == suite.books.end() ? nullptr : &*found;
}

Suite load_paths(const std::vector<std::string>& paths, const Language* language) {
  Suite suite;
  std::vector<std::string> case_files;
  for (const std::string& path : paths) {
    for (const std::string& file : suite_files_at(path, language)) {
      suite.files.push_back(file);
      if (std::filesystem::path(file).filename() != kRulesFileName) {
        case_files.push_back(file);
      } else if (RuleBook rules(read_file(file), file); language == nullptr || language == &rules.language()) {
        suite.books.push_back({std::move(rules), true});
      } else if (!language->is_built_in()) {
        fail_at(file, 1, fmt::format("these are not rules of {}; change the file's `language`", language->name));
      }
    }
  }
  suite.cases = load_cases(case_files);
  for (const Case& each : suite.cases) {
    if (language != nullptr && !language->is_built_in() && each.language != language) {
      fail_at(each.file, each.line,
              fmt::format("this is a case of {}, not of {}; change the file's `language`, or move it away",
                          each.language->name, language->name));
    }
  }
  if (language != nullptr) std::erase_if(suite.cases, [&](const Case& each) { return each.language != language; });
  refuse_repeated_ids(suite.cases);
  const auto add_book = [&](const Language& each) {
    if (find_book(suite, each) == nullptr) suite.books.push_back({load_shipped_rules(each), false});
  };
  if (language != nullptr) add_book(*language);
  for (const Case& each : suite.cases) add_book(*each.language);
  return suite;
}

}  // namespace

const RuleBook& Suite::rules_of(const Language& language) const { return find_book(*this, language)->rules; }

bool Suite::is_whole(const Language& language) const { return find_book(*this, language)->is_among_paths; }

std::filesystem::path shared_folder() { return own_executable().parent_path().parent_path() / "share/rescheck"; }

std::filesystem::path shipped_suite_folder(const Language& language) {
  if (!language.is_built_in()) return language.folder;
  const auto folder = shared_folder() / "spec" / language.name;
  if (!std::filesystem::is_directory(folder)) {
    throw UserError(fmt::format("the suite is not at {}; keep bin/ and share/ side by side", visible(folder.string())));
  }
  return shortest_path(folder);
}

RuleBook load_shipped_rules(const Language& language) {
  const std::string file = (shipped_suite_folder(language) / kRulesFileName).string();
  if (std::error_code ignored; !language.is_built_in() && !std::filesystem::exists(file, ignored))
    return RuleBook(language);
  return {read_file(file), file};
}

Suite load_suite(std::vector<std::string> paths, const Language* language) {
  if (paths.empty()) paths = {shipped_suite_folder(language != nullptr ? *language : *languages().front()).string()};
  Suite suite = load_paths(paths, language);
  if (suite.cases.empty()) {
    throw UserError(fmt::format("there is no {}case in {}",
                                language != nullptr ? fmt::format("{} ", language->name) : "",
                                visible(fmt::format("{}", fmt::join(paths, ", ")))));
  }
  return suite;
}

Suite load_possibly_empty_suite(const std::vector<std::string>& paths, const Language& language) {
  if (language.is_built_in()) return load_suite(paths, &language);
  return load_paths(paths.empty() ? std::vector{std::string(language.folder)} : paths, &language);
}

}  // namespace rescheck
