#include "harness/suite/case_text.hpp"

#include <fmt/format.h>

#include "harness/suite/case_file.hpp"
#include "harness/suite/yaml_writer.hpp"

namespace rescheck {

std::string case_text(const Case& each) {
  std::string text = fmt::format("format: {}\nlanguage: {}\ncases:\n  - id: {}\n", kCaseFormat,
                                 yaml_word(each.language->name), yaml_word(each.id));
  const auto add = [&](std::string_view key, std::string_view value) {
    text += fmt::format("    {}: {}\n", key, value);
  };
  add("level", to_string(each.level));
  if (!each.rules.empty()) add("rules", yaml_list(each.rules));
  if (!each.features.empty()) add("features", yaml_list(each.features));
  if (!each.note.empty()) add("note", yaml_scalar(each.note));
  add("code", yaml_scalar(each.program.code));
  if (!each.program.input.empty()) add("stdin", yaml_scalar(each.program.input));
  if (!each.program.files.empty()) text += "    files:\n";
  for (const auto& [path, content] : each.program.files) add("  " + yaml_scalar(path), yaml_scalar(content));
  if (!each.expected.output.empty()) add("stdout", yaml_scalar(each.expected.output));
  if (each.expected.stack) add("stack", yaml_scalar(*each.expected.stack));
  if (each.expected.error) add("error", yaml_word(*each.expected.error));
  return text;
}

}  // namespace rescheck
