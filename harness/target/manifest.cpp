#include "harness/target/manifest.hpp"

#include <fmt/format.h>

#include <cstdlib>
#include <filesystem>

#include "harness/suite/fields.hpp"
#include "harness/suite/yaml_writer.hpp"
#include "harness/target/command_target.hpp"
#include "harness/target/language_folder.hpp"
#include "interp/core/errors.hpp"
#include "interp/core/visible.hpp"

namespace rescheck {
namespace {

std::vector<std::string_view> manifest_keys() {
  std::vector<std::string_view> keys = {"format", "name", "language", "command", "level", "without", "known_failures"};
  keys.insert(keys.end(), kCommandKeys.begin(), kCommandKeys.end());
  std::ranges::copy(habit_keys(), std::back_inserter(keys));
  return keys;
}

/// Replaces each `{path:NAME}` with the path in that environment variable. It is made absolute, because the user
/// wrote it in a folder that the command does not run in.
void expand_variables(std::string& word, const Fields& fields, std::string_view key, Implementation& implementation) {
  constexpr std::string_view kOpening = "{path:";
  for (std::size_t at = 0; (at = word.find(kOpening, at)) != std::string::npos;) {
    const std::size_t end = word.find('}', at);
    if (end == std::string::npos) fields.fail(key, "`{path:` needs a variable's name and `}`");
    const std::string name = word.substr(at + kOpening.size(), end - at - kOpening.size());
    const char* value = std::getenv(name.c_str());
    if (value == nullptr || *value == '\0') {
      fields.fail(key, fmt::format("this command needs a path in the environment; run it with {}=PATH", visible(name)));
    }
    std::error_code error;
    if (!std::filesystem::exists(value, error)) {
      fields.fail(key, fmt::format("{} names {}, which does not exist", visible(name), visible(value)));
    }
    implementation.variables.emplace_back(name, value);
    const std::string path = std::filesystem::absolute(value).string();
    word.replace(at, end + 1 - at, path);
    at += path.size();
  }
}

void read_command(const Fields& fields, std::string_view key, const std::filesystem::path& home,
                  Implementation& implementation) {
  if (fields.node(key).kind != YamlNode::Kind::list || fields.list(key).empty()) {
    fields.fail(key,
                fmt::format("`{}` must be a list of words, which no shell sees, such as [./my-res, '{{file}}']", key));
  }
  Command& command = implementation.command;
  command.words = fields.strings(key);
  for (std::string& word : command.words) expand_variables(word, fields, key, implementation);
  std::string& program = command.words.front();
  if (program.find('/') != std::string::npos) program = (home / program).string();
  command.directory = (fields.has("directory") ? home / fields.bytes("directory") : home).string();
  std::error_code error;
  if (!std::filesystem::is_directory(command.directory, error)) {
    fields.fail("directory",
                fmt::format("{} is not a folder; give one relative to this file", visible(command.directory)));
  }
}

const Language& read_language(const Fields& fields, const std::filesystem::path& home) {
  const std::string text = fields.bytes("language");
  try {
    return language_by_name_or_path(text, home);
  } catch (const UserError& error) {
    fields.fail("language", error.what());
  }
}

/// A folder's path starts with a dot, so that it never passes for a built-in name.
std::string name_or_path_of(const Language& language, const std::filesystem::path& home) {
  if (language.is_built_in()) return std::string(language.name);
  const std::filesystem::path path = std::filesystem::proximate(language.folder, home);
  return yaml_scalar((path.string().starts_with('.') ? path : "." / path).string());
}

}  // namespace

Implementation read_command_keys(const Fields& fields, std::string_view key, const std::filesystem::path& home) {
  constexpr double kMaxMebibytes = 1e9;
  Implementation implementation;
  implementation.kind = fields.flag("adapter") ? Implementation::Kind::adapter : Implementation::Kind::command;
  read_command(fields, key, home, implementation);
  if (fields.has("timeout")) implementation.timeout = Seconds(fields.positive_number("timeout"));
  if (fields.has("max_memory")) {
    implementation.memory_bytes =
        static_cast<std::uint64_t>(std::min(fields.positive_number("max_memory"), kMaxMebibytes) * kMebibyte);
  }
  implementation.declared_habits = DeclaredHabits(fields);
  if (implementation.kind == Implementation::Kind::adapter && fields.flag("program_on_stdin")) {
    fields.fail("program_on_stdin", "an adapter gets its programs as requests; remove `program_on_stdin` or `adapter`");
  }
  return implementation;
}

Implementation parse_manifest(std::string_view bytes, const std::string& file) {
  const YamlNode root = parse_yaml(bytes, file);
  const Fields fields(root, file, "a manifest");
  fields.check_format(kManifestFormat);
  fields.allow_only(manifest_keys());
  const auto home = std::filesystem::absolute(file).parent_path();

  const std::string name = fields.name("name");
  Implementation implementation = read_command_keys(fields, "command", home);
  implementation.name = name;
  if (fields.has("language")) implementation.language = &read_language(fields, home);
  implementation.level = fields.has("level") ? fields.level("level") : Level::should;
  implementation.without = fields.strings("without");
  if (fields.has("known_failures")) implementation.known_failures = (home / fields.name("known_failures")).string();
  return implementation;
}

std::string format_manifest(const Implementation& implementation, const Language& language,
                            const std::filesystem::path& folder) {
  const std::filesystem::path way_here = std::filesystem::proximate(".", folder);
  std::vector<std::string> words = command_words(implementation);
  if (std::string& program = words.front(); program.find('/') != std::string::npos && way_here != ".")
    program = (way_here / program).string();
  std::string text =
      fmt::format("format: {}\nname: {}\nlanguage: {}\ncommand: {}\n", kManifestFormat,
                  yaml_word(visible(implementation.name)), name_or_path_of(language, folder), yaml_list(words));
  if (way_here != ".") text += fmt::format("directory: {}\n", yaml_scalar(way_here.string()));
  return text + format_habit_keys(implementation.habits);
}

}  // namespace rescheck
