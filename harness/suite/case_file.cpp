#include "harness/suite/case_file.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "harness/suite/fields.hpp"
#include "harness/suite/file_paths.hpp"
#include "interp/core/suggest.hpp"
#include "interp/core/utf8.hpp"
#include "interp/core/visible.hpp"

namespace rescheck {
namespace {

std::string read_verbatim(const Fields& fields, std::string_view key) {
  if (!fields.node(key).is_verbatim) {
    fields.fail(
        key, fmt::format("`{}` is not quoted, so YAML may take some of it for syntax; {}", visible(key), kQuotingCure));
  }
  return fields.bytes(key);
}

std::vector<Program::File> read_files(const Fields& files, const Language& language) {
  std::vector<Program::File> result;
  for (const std::string& path : files.keys()) result.push_back({path, read_verbatim(files, path)});
  if (const auto problem = find_path_problem(result, program_file_name(language)))
    files.fail(problem->path, problem->message);
  return result;
}

Program read_program(const Fields& fields, const Language& language) {
  Program program;
  program.code = read_verbatim(fields, "code");
  if (!is_utf8(program.code)) fields.fail("code", "`code` is not UTF-8; write it as text");
  if (fields.has("stdin")) program.input = fields.bytes("stdin");
  if (fields.has("files")) program.files = read_files(fields.map("files"), language);
  return program;
}

Expectation read_expectation(const Fields& fields, const Language& language) {
  Expectation expected;
  if (fields.has("stdout")) expected.output = fields.bytes("stdout");
  if (fields.has("stack")) expected.stack = fields.bytes("stack");
  if (!fields.has("error")) return expected;
  if (expected.stack) fields.fail("error", "a program that fails has no final stack; remove `stack` or `error`");
  expected.error = fields.bytes("error");
  const auto& kinds = language.error_kinds;
  if (language.is_built_in() && !is_listed(kinds, *expected.error)) {
    fields.fail("error", describe_unknown("error kind", *expected.error, kinds));
  }
  return expected;
}

Case read_case(const YamlNode& node, const std::string& file, const Language& language) {
  const Fields fields(node, file, "a case");
  fields.allow_only(kCaseKeys);
  return {.id = fields.name("id"),
          .language = &language,
          .level = fields.has("level") ? fields.level("level") : Level::must,
          .rules = fields.strings("rules"),
          .features = fields.strings("features"),
          .note = fields.has("note") ? fields.bytes("note") : "",
          .program = read_program(fields, language),
          .expected = read_expectation(fields, language),
          .file = file,
          .line = fields.line("id")};
}

}  // namespace

std::vector<Case> parse_case_file(std::string_view bytes, const std::string& file) {
  const YamlNode root = parse_yaml(bytes, file);
  if (root.kind == YamlNode::Kind::null)
    fail_at(file, 1, "the file is empty; a case file has `format`, `language` and `cases`");
  const Fields fields(root, file, "a case file");
  fields.check_format(kCaseFormat);
  if (fields.has("reference"))
    fields.fail("reference", "this defines a language, and is no case file; give its folder to --lang");
  fields.allow_only(kCaseFileKeys);
  const Language& language = fields.language("language");
  std::vector<Case> cases;
  for (const YamlNode& node : fields.list("cases")) cases.push_back(read_case(node, file, language));
  if (cases.empty()) fields.fail("cases", "the file has no cases; list at least one under `cases`");
  return cases;
}

}  // namespace rescheck
