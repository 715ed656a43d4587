#include "harness/run/first_contact.hpp"

#include <fmt/format.h>

#include <regex>

#include "harness/habits/discovery.hpp"
#include "harness/habits/reading.hpp"
#include "harness/report/explanation.hpp"
#include "harness/suite/reference_run.hpp"
#include "harness/system/shell.hpp"
#include "harness/target/command_target.hpp"
#include "harness/target/language_folder.hpp"
#include "interp/core/errors.hpp"
#include "interp/core/visible.hpp"

namespace rescheck {
namespace {

// After one hang, the other ways of giving a program are long shots, and are not worth the whole time-out.
constexpr Seconds kTimeAfterHang(2);

std::vector<Delivery> deliveries_to_try(const Implementation& implementation) {
  const Delivery declared = implementation.declared_habits.over({}).delivery;
  const bool is_open = implementation.kind == Implementation::Kind::command && declared == Delivery::file &&
                       !has_placeholder(implementation.command);
  return is_open ? std::vector{Delivery::file, Delivery::standard_input, Delivery::argument} : std::vector{declared};
}

/// A habit holds on every run. So that one bad run of a flaky target does not pass for one, an outcome that is not
/// plainly right has to come twice, once the target has shown that it can print at all.
Outcome commonest_outcome(Target& target, const Program& program, const Language& language, bool& has_printed) {
  constexpr std::size_t kMostRuns = 3;
  const Outcome right = ReferenceRun(language, program, false).outcome;
  std::vector<Outcome> seen;
  while (true) {
    Outcome outcome = target.run({program});
    const bool is_right =
        outcome.output == right.output && (outcome.exit_status.value_or(outcome.status == Status::finished ? 0 : 1) ==
                                           (right.status == Status::finished ? 0 : 1));
    const bool is_repeat = std::ranges::any_of(seen, [&](const Outcome& other) {
      return other.ends_like(outcome) && other.exit_status == outcome.exit_status;
    });
    has_printed |= !outcome.output.empty();
    if (is_right || is_repeat || !has_printed || outcome.status == Status::timeout || seen.size() + 1 == kMostRuns)
      return outcome;
    seen.push_back(std::move(outcome));
  }
}

std::string likely_cure(const Implementation& implementation, const Language& language, const Outcome& outcome) {
  if (outcome.status == Status::timeout)
    return "It must exit when the program ends. Turn off any interactive mode, or raise --timeout if it starts slowly.";
  static const std::regex missing("no such file|not found|can(no|')t (open|find)|could not (open|find)",
                                  std::regex::icase);
  if (std::regex_search(outcome.diagnostics + clipped(outcome.output, 200), missing))
    return "Something that the command names was not found. Check its spelling, and the folder that it runs in.";
  std::string cure = "Run it by hand on that program.";
  if (outcome.status == Status::finished && outcome.output.empty()) {
    cure =
        "It printed nothing. Check that it runs the program that it is given, and write the printing operators first.";
  } else if (implementation.kind == Implementation::Kind::command) {
    cure += " Put {file} or {code} where the program goes, after any option that it needs.";
  }
  return cure + fmt::format("\nIf it is no {} interpreter, name its language with --lang.", language.title);
}

std::string explain_failure(const Implementation& implementation, const Language& language, std::string_view code,
                            const Outcome& outcome, bool has_tried_all) {
  constexpr std::size_t kShownBytes = 600;
  const bool is_plain = implementation.kind == Implementation::Kind::command;
  std::vector<Detail> details = {
      {"command", shell_join(is_plain ? command_words(implementation) : implementation.command.words)},
      {"program", code.empty() ? "(empty)" : visible(code)},
      {"expected",
       "stdout " + visible_quoted(ReferenceRun(language, {std::string(code), "", {}}, false).outcome.output)},
      {"actual", "stdout " + visible_quoted(clipped(outcome.output, kShownBytes))}};
  if (!outcome.fault.message.empty()) details.push_back({"ended", visible(outcome.fault.message)});
  std::string errors = visible_lines(clipped(outcome.diagnostics, kShownBytes));
  errors.erase(errors.find_last_not_of('\n') + 1);
  if (!errors.empty()) details.push_back({"stderr", errors});
  return fmt::format("the target runs none of the simplest programs{}, so nothing was judged\n{}{}",
                     has_tried_all ? ", as a file, on standard input or as an argument" : "", format_details(details),
                     likely_cure(implementation, language, outcome));
}

/// With no failing case to learn from, a target is taken to report errors as the reference does. Otherwise not even
/// the reference would agree with itself.
void assume_errors_of_reference(Habits& habits, const Language& language, Target& target) {
  const Habits& reference = LanguageFolder::of(language).reference().implementation().habits;
  habits.error_statuses.insert(reference.error_statuses.begin(), reference.error_statuses.end());
  habits.errors_exit_with_0 = reference.errors_exit_with_0;
  habits.errors_on_stdout = reference.errors_on_stdout;
  habits.error_marker = reference.error_marker;
  habits.has_errors_of_reference = true;
  const Program empty;
  if (const Outcome outcome = target.run({empty}); outcome.status == Status::finished)
    habits.usual_stderr = outcome.diagnostics;
}

void refuse_habits_within_output(const Habits& habits) {
  if (habits.after_print.empty() && !habits.newline_after_print && !habits.decimal_point) return;
  throw UserError(
      "`after_print`, `newline_after_print` and `decimal_point` work only for a built-in language, whose reference "
      "says where each print ends; remove them from the manifest");
}

/// A folder's examples are ordinary cases, which a working target may get wrong. It need only finish some program.
std::optional<FailedContact> check_that_it_finishes(const Implementation& implementation, const Language& language,
                                                    Target& target) {
  std::vector<std::string_view> codes = language.examples.printing;
  codes.push_back(language.examples.silent);
  std::optional<FailedContact> failure;
  for (const std::string_view code : codes) {
    const Program program = {std::string(code), "", {}};
    if (ReferenceRun(language, program, false).outcome.status != Status::finished) continue;
    if (failure && failure->outcome.status == Status::timeout && code != codes.back()) continue;
    const Outcome outcome = target.run({program});
    if (outcome.status == Status::finished) return std::nullopt;
    if (!failure) failure = {outcome, explain_failure(implementation, language, code, outcome, false)};
  }
  return failure;
}

}  // namespace

bool FailedContact::is_repeated_by(const Outcome& other) const {
  return other.status == outcome.status && other.exit_status == outcome.exit_status && other.output == outcome.output;
}

std::optional<FailedContact> make_first_contact(Implementation& implementation, const RuleBook& rules, Target& target) {
  const Language& language = rules.language();
  const std::vector<Delivery> deliveries = deliveries_to_try(implementation);
  const Seconds timeout = implementation.timeout;
  std::optional<Outcome> first;
  std::optional<Habits> found;
  bool has_printed_exactly = false;
  for (std::size_t next = 0; next < deliveries.size() && !found; ++next) {
    implementation.habits.delivery = deliveries[next];
    bool has_printed = false;
    has_printed_exactly = false;
    const auto run = [&](const Program& program) {
      Outcome outcome = commonest_outcome(target, program, language, has_printed);
      if (!first) first = outcome;
      has_printed_exactly |=
          !outcome.output.empty() && outcome.output == ReferenceRun(language, program, false).outcome.output;
      return outcome;
    };
    found = discover_habits(rules, run, implementation.kind != Implementation::Kind::function);
    if (first && first->status == Status::timeout) implementation.timeout = std::min(timeout, kTimeAfterHang);
  }
  implementation.timeout = timeout;
  const Delivery delivery = found ? implementation.habits.delivery : deliveries.front();
  Habits habits = found.value_or(Habits());
  // A folder's examples use any operators, so a newline that only some of them end with is the fault of one.
  if (!language.is_built_in() && has_printed_exactly) habits.newline_at_exit = false;
  implementation.habits.delivery = delivery;
  if (!language.is_built_in() && (!found || language.examples.failing.empty()))
    assume_errors_of_reference(habits, language, target);
  implementation.habits = implementation.declared_habits.over(habits);
  implementation.habits.delivery = delivery;
  if (!language.is_built_in()) refuse_habits_within_output(implementation.declared_habits.over({}));
  if (found) return std::nullopt;
  if (!language.is_built_in()) return check_that_it_finishes(implementation, language, target);

  // A manifest may explain what could not be found.
  const ReferenceRun reference(language, {std::string(language.examples.printing.front()), "", {}}, false);
  const std::string& expected = reference.outcome.output;
  const Reading reading =
      read_through(implementation.habits, {{expected, {}, {}}, {expected, expected, reference.record}}, *first);
  if (reading.actual.status == Status::finished && reading.actual.output == reading.expected.output)
    return std::nullopt;
  return FailedContact{*first, explain_failure(implementation, language, language.examples.printing.front(), *first,
                                               deliveries.size() > 1)};
}

}  // namespace rescheck
