#include "fuzz/kit/embedded_suite.hpp"

#include <algorithm>
#include <initializer_list>

#include "harness/suite/case_file.hpp"

namespace rescheck::fuzz {
namespace {

struct EmbeddedFile {
  std::string_view language;
  std::string_view name;
  const char* text;
};

constexpr std::string_view kRulesFile = "rules.yaml";

const std::initializer_list<EmbeddedFile> kEmbeddedFiles = {
#include "suites.inc"
};

}  // namespace

RuleBook embedded_rules(const Language& language) {
  const auto* file = std::ranges::find_if(kEmbeddedFiles, [&](const EmbeddedFile& each) {
    return each.language == language.name && each.name == kRulesFile;
  });
  return {file->text, std::string(kRulesFile)};
}

std::vector<Case> embedded_cases(const Language& language) {
  std::vector<Case> cases;
  for (const EmbeddedFile& file : kEmbeddedFiles) {
    if (file.language == language.name && file.name != kRulesFile)
      std::ranges::move(parse_case_file(file.text, std::string(file.name)), std::back_inserter(cases));
  }
  return cases;
}

}  // namespace rescheck::fuzz
