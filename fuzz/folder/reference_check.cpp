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

void require_working_reference(const Language& language, const Program& program) {
  constexpr std::size_t kGeneratedTries = 100;
  constexpr std::size_t kMostLimits = 3;
  if (language.is_built_in()) return;
  std::vector<Program> programs = {program, {}};
  for (const std::string_view code : language.examples.printing) programs.push_back({std::string(code), "", {}});
  const Syntax& syntax = Syntax::of(language);
  for (std::size_t index = 0; index < kGeneratedTries && syntax.can_generate(); ++index) {
    Choices choices(0, index);
    programs.push_back(syntax.dialect().generate(choices, any_rule));
  }
  const auto outcome_of = [&](const Program& each) {
    return ReferenceRun(language, each, false, kSpecimenSteps).outcome;
  };
  std::size_t limits = 0;
  for (const Program& each : programs) {
    const Status status = outcome_of(each).status;
    if (status == Status::finished) return;
    if (status == Status::limit && ++limits == kMostLimits) break;
  }

  const Outcome outcome = outcome_of(program);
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

bool has_steady_reference(const Language& language, const Program& program) {
  return language.is_built_in() || LanguageFolder::of(language).reference().repeats_itself(program);
}

}  // namespace rescheck::fuzz
