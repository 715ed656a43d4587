#include "fuzz/kit/options.hpp"

#include <fmt/format.h>

#include <array>
#include <sstream>

#include "fuzz/kit/user_function.hpp"
#include "harness/system/shell.hpp"
#include "interp/core/errors.hpp"
#include "interp/core/suggest.hpp"
#include "interp/languages.hpp"

namespace rescheck::fuzz {
namespace {

void apply_option(KitOptions& options, std::string_view word) {
  constexpr std::array<std::string_view, 4> kNames = {"--lang=", "--level=", "--without=", "--adapter"};
  const std::string_view name = word.substr(0, std::min(word.find('='), word.size() - 1) + 1);
  const std::string_view value = word.substr(name.size());
  Implementation& implementation = options.implementation;
  if (name == "--lang=") {
    implementation.language = &language_named(value);
  } else if (name == "--level=") {
    const std::optional<Level> level = parse_level(value);
    if (!level) throw UserError(describe_unknown("level", value, kLevelNames));
    implementation.level = *level;
  } else if (name == "--without=") {
    implementation.without.emplace_back(value);
  } else if (name == "--adapter") {
    options.is_adapter = true;
  } else {
    throw UserError(describe_unknown("option", name, kNames));
  }
}

}  // namespace

KitOptions::KitOptions(std::string_view defaults, std::span<char*> command_line) {
  implementation.kind = Implementation::Kind::function;
  implementation.function = run_user_function;
  implementation.name = "rescheck_run_program";
  implementation.command.words = {command_line.front()};
  implementation.language = languages().front();
  implementation.level = Level::should;
  std::istringstream words{std::string(defaults)};
  for (std::string word; words >> word;) apply_option(*this, word);
  for (const std::string_view word : command_line.subspan(1)) {
    if (word.starts_with("--")) apply_option(*this, word);
  }
}

std::string KitOptions::reduce_command() const {
  const std::string language(implementation.language->name);
  std::vector<std::string> words = {
      "rescheck", "reduce", "ARTIFACT", "--lang", language, "--level", std::string(to_string(implementation.level))};
  for (const std::string& feature : implementation.without) words.insert(words.end(), {"--without", feature});
  words.insert(words.end(),
               {"--adapter", "--", implementation.command.words.front(), "--adapter", "--lang=" + language});
  return shell_join(words);
}

}  // namespace rescheck::fuzz
