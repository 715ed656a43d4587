#include <fmt/format.h>

#include <random>

#include "fuzz/campaign/campaign.hpp"
#include "fuzz/generate/raw.hpp"
#include "fuzz/reduce/promotion.hpp"
#include "fuzz/targets/fuzz_target.hpp"
#include "harness/report/explanation.hpp"
#include "harness/suite/case_file.hpp"
#include "harness/suite/case_writer.hpp"
#include "harness/suite/selection.hpp"
#include "harness/system/files.hpp"
#include "harness/system/parallel.hpp"
#include "interp/core/errors.hpp"
#include "interp/core/source.hpp"
#include "interp/core/visible.hpp"
#include "interp/languages.hpp"
#include "tools/rescheck/commands.hpp"
#include "tools/rescheck/progress.hpp"
#include "tools/rescheck/publish.hpp"

namespace rescheck {
namespace {

namespace fs = std::filesystem;

// These programs take the reference milliseconds, and a reduction may have to sit through many hangs.
constexpr Seconds kFuzzingTimeout(2);
constexpr Seconds kDefaultFuzzingTime(60);
constexpr Seconds kReductionPatience(600);

Implementation implementation_to_fuzz(const TargetOptions& options) {
  Implementation implementation = options.implementation();
  const bool is_default = options.timeout_seconds == 0 && implementation.timeout == Implementation().timeout;
  if (is_default && implementation.kind != Implementation::Kind::engines) implementation.timeout = kFuzzingTimeout;
  return implementation;
}

const Language& language_to_fuzz(const std::string& name, const Language* implied) {
  if (!name.empty()) return language_named(name);
  return implied != nullptr ? *implied : *languages().front();
}

RuleBook rules_for(const Language& language, const Implementation& implementation) {
  Suite suite = {{}, {{load_shipped_rules(language), false}}};
  check_features(suite, implementation.without);
  return suite.books.front().rules;
}

std::string describe_case(const Case& each, const fs::path& file) {
  std::vector<Detail> details = {{"program", visible(clipped(each.program.code, 2000))}};
  if (!each.program.input.empty()) details.push_back({"stdin", visible_quoted(clipped(each.program.input, 100))});
  details.push_back({"differs", visible(each.note)});
  if (!each.rules.empty()) details.push_back({"rules", fmt::format("{}", fmt::join(each.rules, ", "))});
  details.push_back({"case", visible(file.string())});
  return format_details(details);
}

bool is_case_file(const fs::path& file) { return file.extension() == ".yaml" || file.extension() == ".yml"; }

/// What a file may stand for: its cases, a program, or what each of the language's fuzz targets makes of its bytes.
std::vector<Case> readings_of(const std::string& file, const std::string& language_name, const Language* implied) {
  for (const Language* each : languages()) {
    if (fs::path(file).extension() == each->file_extension) implied = each;
  }
  const Language& language = language_to_fuzz(language_name, implied);
  const std::string bytes = read_file(file);
  if (is_case_file(file)) return parse_case_file(bytes, file);
  const auto case_of = [&](Program program) {
    Case each;
    each.language = &language;
    each.program = std::move(program);
    return each;
  };
  if (fs::path(file).extension() == language.file_extension)
    return {case_of({decode_program(bytes, file, language.encoding).code, "", {}})};
  return {case_of(fuzz::from_raw(bytes)),
          case_of(*fuzz::FuzzTarget(fmt::format("{}-generated", language.name)).program_for(bytes))};
}

}  // namespace

CommandStatus execute(const FuzzCommand& command) {
  const Implementation implementation = implementation_to_fuzz(command.target);
  const RuleBook rules = rules_for(language_to_fuzz(command.language, implementation.language), implementation);
  create_folder(command.out);
  ProgressLine line;
  fuzz::Campaign campaign = {.seed = command.seed.value_or(std::random_device()()),
                             .runs = command.runs > 0 ? command.runs : kUnlimited,
                             .time = std::nullopt,
                             .jobs = command.jobs > 0 ? command.jobs : available_jobs(),
                             .fail_fast = command.fail_fast,
                             .on_progress = {},
                             .on_finding = {}};
  if (command.seconds > 0 || command.runs == 0)
    campaign.time = command.seconds > 0 ? Seconds(command.seconds) : kDefaultFuzzingTime;
  campaign.on_progress = [&](const fuzz::Progress& progress) {
    line.show(fmt::format("{} programs, {}", progress.tally.total(), count_of(progress.findings, "finding")));
  };
  campaign.on_finding = [&](const fuzz::Finding& finding, const std::vector<std::string>& blamed) {
    const std::string subject = blamed.empty() ? "finding" : blamed.front();
    const std::string name = fmt::format("{}-{}", finding.is_reproducible ? subject : "unreproducible",
                                         fuzz::fingerprint(fuzz::to_raw(finding.specimen.program())));
    const Case each = fuzz::case_for(finding, "findings/" + name, blamed);
    const fs::path file = fs::path(command.out) / (name + ".yaml");
    replace_file(file, format_case_file(each));
    line.clear();
    write_stdout(fmt::format("FINDING {} ({})\n{}\n", name, to_string(each.level), describe_case(each, file)));
  };

  write_stdout(fmt::format("Fuzzing {} at level {} with --seed {}\n\n", visible(implementation.name),
                           to_string(implementation.level), campaign.seed));
  const fuzz::Progress done = fuzz::run_campaign(campaign, implementation, rules);
  line.clear();
  write_stdout(fmt::format("{}\nNot run: {} beyond the level or features, {} that a finding explains\n{}\n",
                           done.tally.shares(), done.beyond_level, done.explained, count_of(done.findings, "finding")));
  if (done.tally.agree + done.tally.differ == 0)
    throw UserError("no program could be compared; give it more --runs or --time");
  return done.findings > 0 ? kFoundFailure : kAsExpected;
}

CommandStatus execute(const ReduceCommand& command) {
  const Implementation implementation = implementation_to_fuzz(command.target);
  const fs::path out =
      command.out.empty() ? fs::path(command.file).replace_extension(".reduced.yaml") : fs::path(command.out);
  check_destination(out);
  if (std::error_code ignored; fs::equivalent(out, command.file, ignored)) {
    throw UserError("--out names the original, which is always kept; choose another file");
  }
  const std::vector<Case> readings = readings_of(command.file, command.language, implementation.language);
  const RuleBook rules = rules_for(*readings.front().language, implementation);
  fuzz::Examiner examiner(implementation, rules, true);
  bool was_admitted = false;
  for (const Case& reading : readings) {
    const auto specimen = examiner.admit(reading.program);
    if (!specimen) continue;
    was_admitted = true;
    const fuzz::Comparison comparison = examiner.examine(*specimen);
    if (comparison.agreement != fuzz::Agreement::differ) continue;
    const auto finding = fuzz::reduce_finding(examiner, {*specimen, comparison}, fuzz::Hold::same_kind,
                                              kReductionPatience, [](auto& /*each*/) { return false; });
    std::vector<std::string> cited = reading.rules;
    std::erase_if(cited, [&](const std::string& id) { return !finding.specimen.relies_on_rule(id); });
    const Case each = fuzz::case_for(
        finding, "findings/reduced-" + fuzz::fingerprint(fuzz::to_raw(finding.specimen.program())), cited);
    replace_file(out, format_case_file(each));
    write_stdout(fmt::format("Reduced from {} to {} bytes\n{}", reading.program.code.size(), each.program.code.size(),
                             describe_case(each, out)));
    return finding.is_reproducible ? kAsExpected : kFoundFailure;
  }
  throw UserError(fmt::format("there is nothing to reduce in {}: {}", visible(command.file),
                              was_admitted ? "the target does not differ from the reference on it"
                                           : "it relies on rules beyond the level or features; try --level may"));
}

CommandStatus execute(const PromoteCommand& command) {
  std::vector<Case> findings = readings_of(command.file, command.language, nullptr);
  if (findings.size() != 1)
    throw UserError(
        fmt::format("{} is not one case or program; give it to `rescheck reduce` first", visible(command.file)));
  const Language& language = *findings.front().language;
  const fs::path spec = command.spec.empty() ? fs::canonical(shipped_suite_folder(language)).parent_path()
                                             : fs::absolute(command.spec) / "";
  const fs::path corpus = command.corpus.empty() ? (spec / "../corpus").lexically_normal() : fs::path(command.corpus);
  const fuzz::Promotion where = {spec / language.name, corpus / fmt::format("{}-raw", language.name), command.name};
  for (const fs::path& file : fuzz::promote(findings.front(), where))
    write_stdout(fmt::format("Wrote {}\n", visible(shortest_path(file))));
  return kAsExpected;
}

CommandStatus execute(const GenerateCommand& command) {
  const fuzz::Dialect& dialect = fuzz::dialect_of(language_to_fuzz(command.language, nullptr));
  for (std::uint64_t index = 0; index < command.runs; ++index) {
    fuzz::Choices choices(command.seed.value_or(0), index);
    write_stdout(visible(dialect.generate(choices, fuzz::any_rule).code) + "\n");
  }
  return kAsExpected;
}

CommandStatus execute(const CompareCommand& command) {
  Input requests([] { return read_stdin(); });
  fuzz::serve_comparisons(language_named(command.language), command.engine, command.is_thorough, requests);
  return kAsExpected;
}

}  // namespace rescheck
