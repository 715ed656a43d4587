#include "harness/target/language_folder.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "harness/suite/suite.hpp"
#include "harness/system/files.hpp"
#include "harness/target/manifest.hpp"
#include "interp/core/errors.hpp"
#include "interp/core/source.hpp"
#include "interp/core/visible.hpp"
#include "interp/languages.hpp"

namespace rescheck {
namespace {

std::vector<std::unique_ptr<LanguageFolder>>& loaded_folders() {
  static std::vector<std::unique_ptr<LanguageFolder>> folders;
  return folders;
}

std::vector<std::string_view> language_keys() {
  std::vector<std::string_view> keys = {"format", "name", "extension", "reference", "tokens", "grammar"};
  keys.insert(keys.end(), kCommandKeys.begin(), kCommandKeys.end());
  std::ranges::copy_if(habit_keys(), std::back_inserter(keys), std::not_fn(needs_print_boundaries));
  return keys;
}

/// Both become parts of file names.
std::string read_file_name_part(const Fields& fields, std::string_view key, std::string_view example) {
  std::string text = fields.name(key);
  if (text.find('/') != std::string::npos || text.starts_with('.') != example.starts_with('.') || text == ".")
    fields.fail(key, fmt::format("`{}` must be like `{}`, with no slash", key, example));
  return text;
}

}  // namespace

LanguageFolder::LanguageFolder(const std::filesystem::path& folder)
    : folder_(shortest_path(folder)),
      file_((std::filesystem::path(folder_) / kLanguageFileName).lexically_normal().string()),
      root_(parse_yaml(read_file(file_), file_)) {
  const Fields fields = definition();
  fields.check_format(kLanguageFormat);
  fields.allow_only(language_keys());
  name_ = read_file_name_part(fields, "name", "dc");
  extension_ = read_file_name_part(fields, "extension", ".dc");
  Implementation implementation = read_command_keys(fields, "reference", folder);
  implementation.name = fmt::format("the reference of {}", name_);
  reference_ = std::make_unique<ExternalReference>(std::move(implementation), language_);

  language_.name = language_.title = name_;
  language_.file_extension = extension_;
  language_.folder = folder_;
  language_.engines = {{"reference", nullptr, reference_.get()}};
}

/// The harness gets to know a target by the shortest cases that need nothing but their code.
void LanguageFolder::choose_examples() {
  constexpr std::size_t kMostExamples = 5;
  std::vector<Case> cases = load_possibly_empty_suite({}, language_).cases;
  std::ranges::stable_sort(cases, {}, [](const Case& each) { return std::pair(each.level, each.program.code.size()); });
  for (const Case& each : cases) {
    const Expectation& expected = each.expected;
    auto& examples = expected.error ? language_.examples.failing : language_.examples.printing;
    const bool shows_something = expected.error || !expected.output.empty();
    if (shows_something && each.program == Program{each.program.code, "", {}} && examples.size() < kMostExamples)
      examples.push_back(examples_.emplace_back(each.program.code));
  }
}

void LanguageFolder::add_printing_example(std::string code) {
  language_.examples.printing.push_back(examples_.emplace_back(std::move(code)));
}

const Language& LanguageFolder::load(const std::filesystem::path& path) {
  namespace fs = std::filesystem;
  std::error_code ignored;
  const fs::path whole = fs::absolute(path, ignored);
  const fs::path folder = fs::canonical(path.filename() == kLanguageFileName ? whole.parent_path() : whole, ignored);
  if (!fs::is_directory(folder, ignored))
    throw UserError(
        fmt::format("{} is no folder; a language's folder holds its language.yaml", visible(path.string())));
  for (const auto& each : loaded_folders()) {
    if (fs::equivalent(each->folder_, folder, ignored)) return each->language_;
  }
  LanguageFolder& loaded = *loaded_folders().emplace_back(new LanguageFolder(folder));
  add_language(loaded.language_);
  loaded.choose_examples();
  return loaded.language_;
}

LanguageFolder& LanguageFolder::of(const Language& language) {
  return **std::ranges::find(loaded_folders(), &language, [](auto& each) { return &each->language_; });
}

LanguageFolder::Scope::~Scope() {
  forget_added_languages();
  loaded_folders().clear();
}

const Language& language_by_name_or_path(const std::string& text, const std::filesystem::path& base) {
  for (const Language* language : languages()) {
    if (language->name == text) return *language;
  }
  std::error_code ignored;
  const bool is_path = text.find('/') != std::string::npos || text == kLanguageFileName ||
                       std::filesystem::exists(base / text / kLanguageFileName, ignored);
  return is_path ? LanguageFolder::load(base / text) : language_named(text);
}

}  // namespace rescheck
