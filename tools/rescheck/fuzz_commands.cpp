// `fuzz`, and the two commands that serve it: `generate` and `compare`.

#include <fmt/format.h>

#include <random>

#include "fuzz/campaign/campaign.hpp"
#include "fuzz/folder/reference_check.hpp"
#include "fuzz/folder/syntax.hpp"
#include "harness/system/files.hpp"
#include "harness/system/signals.hpp"
#include "interp/core/errors.hpp"
#include "interp/core/source.hpp"
#include "interp/core/visible.hpp"
#include "interp/languages.hpp"
#include "tools/rescheck/finding_files.hpp"
#include "tools/rescheck/fuzz_options.hpp"
#include "tools/rescheck/progress.hpp"

namespace rescheck {
namespace {

std::optional<Seconds> fuzzing_time(const FuzzCommand& command) {
  constexpr Seconds kDefaultTime(60);
  // Far enough for anyone, and near enough for a clock that counts nanoseconds.
  constexpr double kLongestSeconds = 1e9;
  if (command.seconds > 0) return Seconds(std::min(command.seconds, kLongestSeconds));
  return command.runs == 0 && command.exhaustive == 0 ? std::optional(kDefaultTime) : std::nullopt;
}

/// The command may overrun its time by a tenth or two seconds. Most of that goes to the last reduction, and the rest to
/// saving it and ending the target.
Seconds time_to_finish(Seconds time) { return std::max(time / 10, Seconds(2)) * 0.7; }

const Language& language_to_fuzz(const FuzzCommand& command, const Implementation& implementation) {
  const Language& language = chosen_language(command.language, implementation.language);
  require_target(language, implementation);
  if (!language.is_built_in()) fuzz::Syntax::of(language).require_generator();
  return language;
}

class Fuzzing {
 public:
  explicit Fuzzing(const FuzzCommand& command)
      : command_(command),
        implementation_(implementation_to_fuzz(command.target)),
        language_(language_to_fuzz(command, implementation_)),
        suite_(load_possibly_empty_suite({}, language_)),
        files_(command.out, language_.is_built_in()) {
    check_features(suite_, implementation_.without);
  }

  CommandStatus execute() {
    try {
      run_until_deadline();
    } catch (const OutOfTime&) {
      // The campaign has not begun.
    } catch (const std::exception&) {
      forget_interruption();
      line_.clear();
      files_.keep_draft();
      if (has_begun_) say(summary() + " so far, but the run is incomplete\n");
      throw;
    }
    if (const auto& example = progress_.left_out.without_result; example && !language_.is_built_in()) {
      say(fmt::format("NOTE The reference gave no result for {}: {}.\n\n",
                      visible_quoted(clipped(example->program().code, 100)), visible(example->obstacle)));
    }
    say(summary() + "\n");
    if (files_.findings() > 0) return kFoundFailure;
    if (progress_.tally.agree + progress_.tally.differ == 0)
      throw UserError("no program could be compared; " + std::string(cure_for_no_comparison()));
    if (command_.exhaustive > 0 && !progress_.is_exhausted)
      throw UserError(
          "it stopped before every program had run; give it more --runs or --time, or a smaller --exhaustive");
    return kAsExpected;
  }

 private:
  using Clock = std::chrono::steady_clock;

  void run_until_deadline() {
    fuzz::Campaign campaign = {.runs = command_.runs > 0 ? command_.runs : kUnlimited,
                               .jobs = jobs_or_default(command_.jobs),
                               .fail_fast = command_.fail_fast};
    std::optional<Deadline> deadline;
    if (const auto time = fuzzing_time(command_)) {
      campaign.end = start_ + std::chrono::duration_cast<Clock::duration>(*time);
      deadline.emplace(*campaign.end + std::chrono::duration_cast<Clock::duration>(time_to_finish(*time)));
    }
    const RuleBook& rules = suite_.rules_of(language_);
    fuzz::try_out_reference(language_);
    Rig rig(implementation_, rules);
    rig.runner.require_working_target();
    takes_program_on_stdin_ = rig.runner.implementation().habits.delivery == Delivery::standard_input;
    const std::uint64_t seed = command_.seed.value_or(std::random_device()());
    const auto source = command_.exhaustive > 0   ? fuzz::make_exhaustive_source(language_, command_.exhaustive)
                        : language_.is_built_in() ? fuzz::make_guided_source(rules, implementation_, suite_.cases, seed)
                                                  : fuzz::make_folder_source(language_, seed);
    say(fmt::format("Fuzzing {} at level {} with {}\n{}\n", visible(implementation_.name),
                    to_string(implementation_.level),
                    command_.exhaustive > 0 ? "every program of up to " + count_of(command_.exhaustive, "token")
                                            : fmt::format("--seed {}", seed),
                    format_habits(describe_habits(rig.runner.implementation().habits, rules))));
    if (!language_.is_built_in()) {
      say("NOTE The reference is another program, so rule coverage is not measured and there are no stack probes. "
          "Findings name no rule, and --level and --without leave no program out.\n\n");
    }
    has_begun_ = true;
    fuzz::run_campaign(campaign, *source, rig, suite_, listener(), progress_);
  }

  fuzz::Listener listener() {
    return {.on_progress =
                [this] {
                  line_.show(
                      fmt::format("{} programs, {}", progress_.tally.total(), count_of(files_.findings(), "finding")));
                },
            .on_note = [this](const std::string& note) { say(fmt::format("NOTE {}\n\n", note)); },
            .on_draft =
                [this](const fuzz::Finding* draft) {
                  line_.clear();
                  draft != nullptr ? files_.save_draft(*draft) : files_.drop_draft();
                },
            .on_finding =
                [this](const fuzz::Finding& finding, const std::string& rule) {
                  line_.clear();
                  files_.save(finding, rule);
                }};
  }

  void say(const std::string& text) {
    line_.clear();
    files_.destinations().say(text);
  }

  [[nodiscard]] std::string_view cure_for_no_comparison() const {
    if (language_.is_built_in() || progress_.tally.total() + progress_.left_out.unfair == 0)
      return "give it more --runs or --time";
    return takes_program_on_stdin_
               ? "the target takes its program on standard input, so it can be given no `input`"
               : "the reference gave no steady result, or the target cannot be given these programs";
  }

  [[nodiscard]] std::string summary() const {
    const fuzz::LeftOut& left_out = progress_.left_out;
    if (!language_.is_built_in()) {
      return fmt::format("{}\nNot run: {} that the reference gave no result for\n{}", progress_.tally.shares(),
                         left_out.unfair, count_of(files_.findings(), "finding"));
    }
    return fmt::format(
        "{}\nNot run: {} beyond the level or features, {} too heavy for the time-out, {} that a finding explains\n{}",
        progress_.tally.shares(), left_out.beyond_level, left_out.unfair, left_out.explained,
        count_of(files_.findings(), "finding"));
  }

  const Clock::time_point start_ = Clock::now();
  const FuzzCommand& command_;
  const Implementation implementation_;
  const Language& language_;
  const Suite suite_;
  FindingFiles files_;
  ProgressLine line_;
  fuzz::Progress progress_;
  bool has_begun_ = false;
  bool takes_program_on_stdin_ = false;
};

}  // namespace

CommandStatus execute(const FuzzCommand& command) { return Fuzzing(command).execute(); }

CommandStatus execute(const GenerateCommand& command) {
  const Language& language = chosen_language(command.language);
  for (std::uint64_t index = 0; index < command.runs; ++index) {
    fuzz::Choices choices(command.seed.value_or(0), index);
    const Program program = fuzz::dialect_of(language).generate(choices, fuzz::any_rule);
    const bool shows_input = !language.is_built_in() && !program.input.empty();
    write_stdout(visible(program.code) + (shows_input ? "\tstdin " + visible_quoted(program.input) : "") + "\n");
  }
  return kAsExpected;
}

CommandStatus execute(const CompareCommand& command) {
  Input requests([] { return read_stdin(); });
  fuzz::serve_comparisons(language_named(command.language), command.engine, command.is_thorough, requests);
  return kAsExpected;
}

}  // namespace rescheck
