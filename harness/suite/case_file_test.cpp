#include "harness/suite/case_file.hpp"

#include <gmock/gmock.h>

#include "interp/core/errors.hpp"

namespace rescheck {
namespace {

using testing::AllOf;
using testing::HasSubstr;
using testing::StartsWith;

/// The lines start at line 5.
std::string file_with(const std::string& lines) { return "format: 1\nlanguage: res\ncases:\n  - id: one\n" + lines; }

Case parse_one(const std::string& lines) { return parse_case_file(file_with(lines), "f.yaml").at(0); }

std::string refusal_of(const std::string& text) {
  try {
    parse_case_file(text, "f.yaml");
  } catch (const UserError& error) {
    return error.what();
  }
  return "accepted";
}

TEST(CaseFile, ReadsEveryKey) {
  const Case each = parse_one(
      "    level: should\n    rules: [a, b]\n    features: [input]\n    code: '''λ'\n    stdin: !!binary /wA=\n"
      "    stdout: \"\\N\\_\\0\"\n    stack: '[]'\n    files: {'lib/f': 'x'}\n");
  EXPECT_EQ(each.level, Level::should);
  EXPECT_EQ(each.line, 4);
  EXPECT_THAT(each.rules, testing::ElementsAre("a", "b"));
  EXPECT_THAT(each.features, testing::ElementsAre("input"));
  EXPECT_EQ(each.program.code, "'λ");
  EXPECT_EQ(each.program.input, std::string("\xff\0", 2));
  EXPECT_EQ(each.program.files.at(0).path, "lib/f");
  EXPECT_EQ(each.expected, (Expectation{std::string("\xc2\x85\xc2\xa0\0", 5), "[]", std::nullopt}));
}

TEST(CaseFile, ABlockScalarDoesNotDependOnTheFinalNewline) {
  EXPECT_EQ(parse_one("    code: |\n      1 #x").program.code, "1 #x\n");
  EXPECT_EQ(parse_one("    code: |-\r\n      1\r\n      2\r\n").program.code, "1\n2");
}

TEST(CaseFile, UnquotedCodeIsRefusedHoweverYamlWouldReadIt) {
  for (const char* code : {"2 #xff p", "!E", "! E", "!", "&C 1", "&C '1'", "{1}", "{1", "[1 2]", "[1", "~", "", "*E",
                           "1 2+", "\"a\" P", "1: :", "%", "? 1", "- 1"}) {
    EXPECT_THAT(refusal_of(file_with(std::string("    code: ") + code + "\n    stdout: ''\n")),
                AllOf(StartsWith("f.yaml:5: "), HasSubstr("single quotes")))
        << code;
  }
}

TEST(CaseFile, EachMistakeGetsItsLineAndCause) {
  const std::vector<std::pair<std::string, std::string>> mistakes = {
      {"    stdot: ''\n", "6: unknown key `stdot`; did you mean `stdout`?"},
      {"    code: '2'\n", "6: the key `code` is repeated from line 5"},
      {"    level: shuold\n", "6: unknown level `shuold`; did you mean `should`?"},
      {"    stack: [1]\n", "6: `stack` must be text"},
      {"    error: typo-error\n", "6: unknown error kind"},
      {"    stack: '[]'\n    error: bad-path\n", "7: a program that fails has no final stack"},
      {"    stdout: 'open\n", "6: this quote is never closed"},
      {"    stdin: !!binary a\n", "6: a !!binary value must be base64"},
      {"    stdin: '\x04'\n", "6: a raw control character"},
      {"    rules: one\n", "6: `rules` must be a list"},
      {"    files: {'../f': ''}\n", "6: the file \"../f\" could lie outside"},
      {"    files: {'/f': ''}\n", "6: the file \"/f\" could lie outside"},
      {"    files: {'a': '', 'a/b': ''}\n", "6: \"a\" is both a file and a folder"},
      {"    files: {'program.res': ''}\n", "6: program.res is the program's own file"},
      {"  - id: \"a\\eb\"\n", "6: `id` must be one line of visible text"},
      {"  - id: two\n", "6: a case needs the key `code`"},
      {"---\nformat: 1\n", "6: a second YAML document"},
      {"    note: &a [*a]\n", "6: this alias is inside"},
      {"    note: " + std::string(100, '[') + std::string(100, ']') + "\n", "6: nesting is deeper"},
  };
  for (const auto& [lines, message] : mistakes) {
    EXPECT_THAT(refusal_of(file_with("    code: '1'\n" + lines)), StartsWith("f.yaml:" + message));
  }
}

TEST(CaseFile, ANewerFormatIsNamedBeforeItsNewKeys) {
  EXPECT_THAT(refusal_of("novelty: 1\nformat: 2\n"), StartsWith("f.yaml:2: format 2 is newer"));
}

TEST(CaseFile, AFileWithoutCasesIsRefused) {
  EXPECT_THAT(refusal_of(""), HasSubstr("empty"));
  EXPECT_THAT(refusal_of("format: 1\nlanguage: res\ncases: []\n"), HasSubstr("no cases"));
  EXPECT_THAT(refusal_of(","), StartsWith("f.yaml:1: "));
}

TEST(CaseFile, AliasesCannotExpandWithoutBound) {
  std::string text = "a0: &a0 '" + std::string(1000, 'x') + "'\n";
  for (int level = 1; level < 40; ++level) {
    const std::string previous = "*a" + std::to_string(level - 1);
    text.append("a").append(std::to_string(level)).append(": &a").append(std::to_string(level));
    text.append(" [").append(previous).append(", ").append(previous).append("]\n");
  }
  EXPECT_THAT(refusal_of(text), HasSubstr("aliases expand"));
}

}  // namespace
}  // namespace rescheck
