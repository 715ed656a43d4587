#include "fuzz/reduce/promotion.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <map>

#include "fuzz/examine/examiner.hpp"
#include "fuzz/generate/raw.hpp"
#include "harness/suite/case_writer.hpp"
#include "harness/suite/suite.hpp"
#include "harness/system/files.hpp"
#include "interp/core/errors.hpp"
#include "interp/core/source.hpp"
#include "interp/core/visible.hpp"

namespace rescheck::fuzz {
namespace {

/// The finding's own rules that its run does touch, or else the touched rule that the fewest cases cite.
std::vector<std::string> rules_to_cite(const Case& finding, const Specimen& specimen, const Suite& suite) {
  std::vector<std::string> cited = finding.rules;
  std::erase_if(cited, [&](const std::string& id) { return !specimen.relies_on_rule(id); });
  if (!cited.empty()) return cited;
  if (specimen.relies_on.empty()) throw UserError("the program touches no rule, so it would test nothing");
  std::map<std::string_view, std::size_t> citations;
  for (const Case& each : suite.cases) {
    for (const std::string& id : each.rules) ++citations[id];
  }
  return {std::ranges::min(specimen.relies_on, {}, [&](const std::string& id) { return citations[id]; })};
}

std::string default_name(const Case& promoted, std::string_view bytes) {
  std::string subject = promoted.rules.empty() ? "finding" : promoted.rules.front();
  for (char& byte : subject)
    byte = std::isalnum(static_cast<unsigned char>(byte)) != 0 ? static_cast<char>(std::tolower(byte)) : '-';
  return subject + "-" + fingerprint(bytes);
}

void refuse_duplicate(const Case& promoted, const Suite& suite) {
  for (const Case& each : suite.cases) {
    if (each.id.starts_with("findings/") || (each.program != promoted.program && each.id != promoted.id)) continue;
    throw UserError(fmt::format("this is a duplicate: {} at {}:{} already has the same {}", each.id, visible(each.file),
                                each.line,
                                each.program == promoted.program ? "program" : "id; choose another with --name"));
  }
}

}  // namespace

std::vector<std::filesystem::path> promote(const Case& finding, const Promotion& where) {
  const Suite suite = load_possibly_empty_suite({where.suite}, *finding.language);
  const Specimen specimen = make_specimen(suite.rules_of(*finding.language), finding.program, true);
  if (specimen.has_met_limit)
    throw UserError("the reference meets a limit on this program, and no case may expect that: " +
                    visible(specimen.obstacle));

  Case promoted = specimen.as_case;
  if (finding.language->is_built_in()) {
    promoted.rules = rules_to_cite(finding, specimen, suite);
  } else {
    // Nothing is measured, so whatever the user has written into the finding stands.
    std::tie(promoted.rules, promoted.level, promoted.features) =
        std::tie(finding.rules, finding.level, finding.features);
  }
  promoted.note = finding.note;
  const std::string bytes = to_raw(finding.program);
  const std::string name = where.name.empty() ? default_name(promoted, bytes) : where.name;
  if (name.find_first_not_of("abcdefghijklmnopqrstuvwxyz0123456789-") != std::string::npos || name == "rules") {
    throw UserError(
        fmt::format("{} cannot name a case; use lower-case letters, digits and hyphens", visible_quoted(name)));
  }
  promoted.id = "regressions/" + name;
  refuse_duplicate(promoted, suite);

  const std::string text = format_case_file(promoted);
  std::vector files = {where.suite / "regressions" / (name + ".yaml")};
  if (!where.corpus.empty()) files.push_back(where.corpus / ("regression-" + name));
  for (const auto& file : files) {
    if (std::error_code ignored;
        std::filesystem::exists(file, ignored) && (file == files[0] || read_file(file) != bytes))
      throw UserError(fmt::format("{} is there already; choose another --name", visible(file.string())));
  }
  for (const auto& file : files) create_folder(file.parent_path());
  if (!where.corpus.empty()) replace_file(files[1], bytes);
  create_file(files[0], text);
  return files;
}

}  // namespace rescheck::fuzz
