// The commands that work on one finding: `reduce` and `promote`.

#include <fmt/format.h>

#include <regex>

#include "fuzz/folder/reference_check.hpp"
#include "fuzz/generate/raw.hpp"
#include "fuzz/reduce/promotion.hpp"
#include "fuzz/targets/fuzz_target.hpp"
#include "harness/report/explanation.hpp"
#include "harness/suite/case_file.hpp"
#include "harness/suite/case_writer.hpp"
#include "harness/suite/selection.hpp"
#include "harness/system/files.hpp"
#include "harness/system/signals.hpp"
#include "interp/core/errors.hpp"
#include "interp/core/source.hpp"
#include "interp/core/visible.hpp"
#include "interp/languages.hpp"
#include "tools/rescheck/commands.hpp"
#include "tools/rescheck/finding_files.hpp"
#include "tools/rescheck/fuzz_options.hpp"
#include "tools/rescheck/progress.hpp"

namespace rescheck {
namespace {

namespace fs = std::filesystem;

constexpr Seconds kReductionPatience(600);
constexpr std::size_t kCasesRetried = 20;

RuleBook rules_for(const Language& language, const Implementation& implementation) {
  Suite suite = {{}, {{load_shipped_rules(language), false}}};
  check_features(suite, implementation.without);
  return suite.books.front().rules;
}

bool is_case_file(const fs::path& file) { return file.extension() == ".yaml" || file.extension() == ".yml"; }

/// What a file may stand for: its cases, a program, or what each of the language's fuzz targets makes of its bytes.
std::vector<Case> readings_of(const std::string& file, const std::string& language_name, const Language* implied) {
  for (const Language* each : languages()) {
    if (fs::path(file).extension() == each->file_extension && (implied == nullptr || implied->is_built_in()))
      implied = each;
  }
  const Language& language = chosen_language(language_name, implied);
  const std::string bytes = read_file(file);
  if (is_case_file(file)) return parse_case_file(bytes, file);
  const auto case_of = [&](Program program) {
    Case each;
    each.language = &language;
    each.program = std::move(program);
    return each;
  };
  if (!language.is_built_in()) {
    // Only the language's own interpreters know which bytes matter.
    require_utf8(bytes, file);
    return {case_of({bytes, "", {}})};
  }
  if (fs::path(file).extension() == language.file_extension)
    return {case_of({decode_program(bytes, file, language.encoding).code, "", {}})};
  return {case_of(fuzz::from_raw(bytes)),
          case_of(*fuzz::FuzzTarget(fmt::format("{}-generated", language.name)).program_for(bytes))};
}

/// The other targets' inputs are a generator's choices, which are seldom valid text.
bool is_raw_artifact(const fs::path& file, const Program& reading) {
  static const std::regex other_target("-generated|-invariants|^parsers");
  return fuzz::to_raw(reading) == read_file(file) && !std::regex_search(file.filename().string(), other_target);
}

void require_steady_reference(const Case& each) {
  if (!fuzz::has_steady_reference(*each.language, each.program))
    throw UserError("the reference's own result varies on this program, so no target can be held to it");
}

fuzz::Promotion promotion_for(const PromoteCommand& command, const Language& language) {
  const fs::path suite =
      command.spec.empty() ? fs::canonical(shipped_suite_folder(language)) : fs::absolute(command.spec) / language.name;
  if (std::error_code ignored; !fs::is_directory(suite, ignored)) {
    throw UserError(
        fmt::format("there is no suite at {}; --spec names a folder that holds one for each language. To keep a "
                    "finding among your own cases, just move its file there",
                    visible(suite.string())));
  }
  // No libFuzzer target reads a corpus for a language folder.
  if (command.corpus.empty() && !language.is_built_in()) return {suite, {}, command.name};
  const fs::path corpus =
      command.corpus.empty() ? (suite / "../../corpus").lexically_normal() : fs::path(command.corpus);
  return {suite, corpus / fmt::format("{}-raw", language.name), command.name};
}

/// Reduces a program that differs. The file always holds the best so far, and after a signal that is announced.
CommandStatus reduce_into(const std::string& out, const Destinations& destinations, fuzz::Examiner& examiner,
                          const Case& original, fuzz::Finding best, const fuzz::Reproduction& reproduction) {
  const auto best_case = [&] {
    std::vector<std::string> cited = original.rules;
    if (original.language->is_built_in())
      std::erase_if(cited, [&](const std::string& id) { return !best.specimen.relies_on_rule(id); });
    return fuzz::case_for(best, "findings/reduced-" + fuzz::fingerprint(fuzz::to_raw(best.specimen.program())), cited);
  };
  ProgressLine line;
  const auto announce = [&](std::string_view opening) {
    const Case each = best_case();
    write_destination(out, format_case_file(each));
    line.clear();
    destinations.say(fmt::format("{} from {} to {} bytes\n{}", opening, original.program.code.size(),
                                 each.program.code.size(), describe_case(each, out)));
  };
  const auto on_step = [&](const fuzz::Finding& step) {
    best = step;
    if (std::error_code ignored; out != kStandardOutput && !is_same_file(out, "/dev/stdout") &&
                                 (is_plain_file(out) || !fs::exists(out, ignored)))
      write_destination(out, format_case_file(best_case()));
  };
  const auto on_progress = [&] {
    line.show(fmt::format("reduced to {} bytes so far", best.specimen.program().code.size()));
  };
  try {
    best = fuzz::reduce_finding(examiner, best, reproduction,
                                {fuzz::Hold::same_kind, kReductionPatience, on_step, on_progress});
  } catch (const std::exception&) {
    forget_interruption();
    announce("Incomplete: reduced only");
    throw;
  }
  announce("Reduced");
  return best.is_reproducible ? kAsExpected : kFoundFailure;
}

}  // namespace

CommandStatus execute(const ReduceCommand& command) {
  const Implementation implementation = implementation_to_fuzz(command.target);
  const std::string out =
      command.out.empty() ? fs::path(command.file).replace_extension(".reduced.yaml").string() : command.out;
  std::vector<std::string> inputs = command.target.files(implementation);
  inputs.push_back(command.file);
  const Destinations destinations({{"--out", out, FileKind::finding}}, inputs);
  const std::vector<Case> readings = readings_of(command.file, command.language, implementation.language);
  const Language& language = *readings.front().language;
  require_target(language, implementation);
  fuzz::try_out_reference(language, readings.front().program);
  const RuleBook rules = rules_for(language, implementation);
  CaseRunner runner(implementation, rules);
  fuzz::Examiner examiner(runner, true);
  std::vector<std::pair<const Case*, Specimen>> admitted;
  for (const Case& reading : readings) {
    if (auto specimen = examiner.admit(reading.program)) admitted.emplace_back(&reading, std::move(*specimen));
  }
  // In a file of many cases, one that differs at once is a better choice than an earlier one that does by chance.
  const auto differs = [&](auto& each) { return examiner.examine(each.second).agreement == fuzz::Agreement::differ; };
  if (admitted.size() > 1) std::stable_partition(admitted.begin(), admitted.end(), differs);
  std::optional<std::tuple<const Case*, fuzz::Finding, fuzz::Reproduction>> chosen;
  for (const auto& each : std::span(admitted).first(std::min(admitted.size(), kCasesRetried))) {
    const fuzz::Reproduction seen = fuzz::reproduce([&] { return examiner.examine(each.second); });
    if (seen.is_confirmed() || (seen.hits > 0 && !chosen)) chosen = {each.first, {each.second, seen.difference}, seen};
    if (seen.is_confirmed()) break;
  }
  if (chosen) require_steady_reference(*std::get<0>(*chosen));
  if (chosen)
    return std::apply([&](const Case* original, auto& finding,
                          auto& seen) { return reduce_into(out, destinations, examiner, *original, finding, seen); },
                      *chosen);
  std::string reason = "the target does not differ from the reference on it";
  if (admitted.empty()) {
    reason = "it relies on rules beyond the level or features; try --level may";
  } else if (admitted.front().second.has_met_limit && !language.is_built_in()) {
    reason = "the reference gives no result: " + visible(admitted.front().second.obstacle);
  } else if (!admitted.front().second.has_met_limit && !examiner.is_fair(admitted.front().second)) {
    reason =
        "the target gives no wrong result, and the program is too heavy to blame a slow interpreter for; if it should "
        "finish, raise --timeout";
  }
  throw UserError(fmt::format("there is nothing to reduce in {}: {}", visible(command.file), reason));
}

CommandStatus execute(const PromoteCommand& command) {
  std::vector<Case> findings = readings_of(command.file, command.language, nullptr);
  if (findings.size() == 2 && !is_case_file(command.file) && is_raw_artifact(command.file, findings.front().program))
    findings.pop_back();
  if (findings.size() != 1)
    throw UserError(
        fmt::format("{} is not one case or program; give it to `rescheck reduce` first", visible(command.file)));
  const Language& language = *findings.front().language;
  fuzz::try_out_reference(language, findings.front().program);
  require_steady_reference(findings.front());
  for (const fs::path& file : fuzz::promote(findings.front(), promotion_for(command, language)))
    write_stdout(fmt::format("Wrote {}\n", visible(shortest_path(file))));
  return kAsExpected;
}

}  // namespace rescheck
