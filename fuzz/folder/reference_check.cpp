#include "fuzz/folder/reference_check.hpp"

#include <fmt/format.h>

#include "fuzz/folder/syntax.hpp"
#include "harness/report/explanation.hpp"
#include "harness/run/specimen.hpp"
#include "harness/suite/reference_run.hpp"
#include "harness/system/shell.hpp"
#include "harness/target/language_folder.hpp"
#include "interp/core/errors.hpp"
#include "interp/core/visible.hpp"

namespace rescheck::fuzz {
namespace {

std::vector<Program> programs_to_try(const Language& language, const Program& given) {
  constexpr std::size_t kGenerated = 60;
  std::vector<Program> programs = {given};
  if (given != Program()) programs.emplace_back();
  for (const std::string_view code : language.examples.printing) programs.push_back({std::string(code), "", {}});
  const Syntax& syntax = Syntax::of(language);
  for (std::size_t index = 0; index < kGenerated && syntax.can_generate(); ++index) {
    Choices choices(0, index);
    programs.push_back(syntax.dialect().generate(choices, any_rule));
    // An example has no input, and half of them keep theirs in case the language cannot do without.
    if (index % 2 == 0) programs.back().input.clear();
  }
  return programs;
}

Outcome brief_outcome(const Language& language, const Program& program) {
  return ReferenceRun(language, program, false, kSpecimenSteps).outcome;
}

[[noreturn]] void refuse_reference(const Language& language, const Program& program) {
  const Outcome outcome = brief_outcome(language, program);
  std::vector<Detail> details = {
      {"command", shell_join(LanguageFolder::of(language).reference().implementation().command.words)},
      {"program", program.code.empty() ? "(empty)" : visible(clipped(program.code, 200))},
      {"ended", visible(outcome.fault.message)}};
  std::string errors = visible_lines(clipped(outcome.diagnostics, 600));
  errors.erase(errors.find_last_not_of('\n') + 1);
  if (!errors.empty()) details.push_back({"stderr", errors});
  throw UserError(
      fmt::format("the reference of {} finishes no program, so there is nothing to compare with\n{}Check `reference` "
                  "in its language.yaml. The command runs in that file's folder.",
                  language.name, format_details(details)));
}

}  // namespace

void try_out_reference(const Language& language, const Program& program) {
  constexpr std::size_t kMostLimits = 3;
  constexpr std::size_t kEnoughExamples = 3;
  if (language.is_built_in()) return;
  const std::vector<Program> programs = programs_to_try(language, program);
  const auto& examples = language.examples.printing;
  const bool needs_examples = examples.empty();
  bool has_finished = false;
  std::size_t limits = 0;
  for (const Program& each : programs) {
    const Outcome outcome = brief_outcome(language, each);
    has_finished |= outcome.status == Status::finished;
    const bool is_example = outcome.status == Status::finished && outcome.diagnostics.empty() &&
                            !outcome.output.empty() && each == Program{each.code, "", {}};
    if (needs_examples && is_example) LanguageFolder::of(language).add_printing_example(each.code);
    if (has_finished && (!needs_examples || examples.size() == kEnoughExamples)) return;
    if (outcome.status == Status::limit && ++limits == kMostLimits) break;
  }
  // Some languages have no empty program, so to fail on that alone shows nothing.
  if (!has_finished && programs.size() > 1) refuse_reference(language, program);
}

bool has_steady_reference(const Language& language, const Program& program) {
  return language.is_built_in() || LanguageFolder::of(language).reference().repeats_itself(program);
}

}  // namespace rescheck::fuzz
