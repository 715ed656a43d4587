#include "harness/diagnose/diagnosis.hpp"

#include <algorithm>
#include <set>

#include "harness/diagnose/missing_operators.hpp"
#include "harness/report/causes.hpp"
#include "harness/system/parallel.hpp"
#include "interp/core/text.hpp"

namespace rescheck {
namespace {

constexpr std::size_t kMaxReductions = 80;
constexpr std::size_t kMaxTriesPerRule = 3;
constexpr std::size_t kMaxRivals = 30;
constexpr std::size_t kMaxUnprobed = 300;
constexpr std::size_t kRetriesOnFlakyTarget = 4;
constexpr double kNearlyAlwaysFails = 0.1;
constexpr std::size_t kEnoughOwnCases = 10;

/// Takes turns between naming suspects and testing them. A suspect is tested by reducing one of its failures: the
/// smallest program either still needs the rule, or points to others.
class Diagnosis {
 public:
  Diagnosis(Result& result, const Suite& suite, Rig& rig, const DiagnosisOptions& options)
      : result_(result), suite_(suite), rig_(rig), language_(rig.runner.rules().language()), options_(options) {}

  void run() {
    for (auto tests = plan_tests(); !tests.empty() && tried_.size() <= kMaxReductions; tests = plan_tests()) {
      const std::set<std::string> accused = rules_with_failing_cases();
      for_each(tests.size(), [&](std::size_t index) {
        CaseResult& failure = *tests[index].failure;
        Inquiry inquiry = {tests[index].suspect, accused, confirmed_};
        inquiry.confirmed.erase(inquiry.suspect);
        failure.reduction =
            reduce_failure(rig_.runner, options_.shrink, suite_.cases[failure.position], failure, inquiry);
      });
      run_cases_left_out(tests);
      if (options_.on_progress) options_.on_progress(tried_.size());
    }
  }

 private:
  struct Test {
    std::string suspect;
    CaseResult* failure;
  };

  void for_each(std::size_t count, const std::function<void(std::size_t)>& task) const {
    run_in_parallel(count, options_.jobs, [&] {
      return [&](std::size_t index) {
        task(index);
        return true;
      };
    });
  }

  /// Once each likely cause has been tested, look for others that it may be hiding.
  std::vector<Test> plan_tests() {
    const std::vector<Cause> likeliest = faults(Grouping::likeliest);
    confirmed_.clear();
    for (const Cause& cause : likeliest) {
      if (cause.reduced != nullptr) confirmed_.insert(cause.suspect);
    }
    std::vector<Test> tests = plan_for_suspects(likeliest);
    if (tests.empty()) tests = plan_for_suspects(faults(Grouping::fine));
    if (tests.empty()) tests = plan_for_hidden_faults(likeliest);
    return tests.empty() ? plan_for_rivals(likeliest) : tests;
  }

  [[nodiscard]] std::vector<Cause> faults(Grouping grouping) const {
    std::vector<Cause> causes = find_causes(result_, rig_.runner.implementation().name, false, grouping);
    std::erase_if(causes, [&](const Cause& cause) {
      return cause.kind != Cause::Kind::fault || cause.cases.front()->language != language_.name;
    });
    return causes;
  }

  void add_test(std::vector<Test>& tests, const std::string& suspect, const CaseResult* failure) {
    if (!tried_.insert(failure).second) return;
    ++tries_[suspect];
    tests.push_back({suspect, &result_.cases[failure - result_.cases.data()]});
  }

  std::vector<Test> plan_for_suspects(const std::vector<Cause>& causes) {
    // A case that another cause might explain would tell less.
    const auto ambiguity = [&](const CaseResult* each) {
      const auto others =
          std::ranges::count_if(causes, [&](auto& other) { return is_listed(each->relies_on, other.suspect); });
      return std::tuple(tried_.contains(each), each->verdict == Verdict::timeout, others);
    };
    std::vector<Test> tests;
    for (const Cause& cause : causes) {
      if (cause.reduced == nullptr && tries_[cause.suspect] < kMaxTriesPerRule)
        add_test(tests, cause.suspect, std::ranges::min(cause.cases, {}, ambiguity));
    }
    return tests;
  }

  /// A case may rely on a cause only through its probe. If it still fails without that, it has another.
  std::vector<Test> plan_for_hidden_faults(const std::vector<Cause>& causes) {
    std::vector<const CaseResult*> failures;
    for (const Cause& cause : causes) {
      std::ranges::copy_if(cause.cases, std::back_inserter(failures), [&](const CaseResult* each) {
        const bool is_probed = !each->evidence->code_run.empty() && each->verdict != Verdict::timeout;
        return is_probed && !each->rules.empty() && !tried_.contains(each) && unprobed_.size() < kMaxUnprobed &&
               unprobed_.insert(each).second;
      });
    }
    std::vector<char> still_fails(failures.size());
    for_each(failures.size(), [&](std::size_t index) {
      const Program& program = suite_.cases[failures[index]->position].program;
      still_fails[index] = static_cast<char>(failure_without(rig_.runner, program, confirmed_).has_value());
    });
    std::vector<Test> tests;
    std::set<std::string_view> suspects;
    for (std::size_t index = 0; index < failures.size(); ++index) {
      const std::string& suspect = failures[index]->rules.front();
      if (still_fails[index] != 0 && suspects.insert(suspect).second) add_test(tests, suspect, failures[index]);
    }
    return tests;
  }

  /// A rival is a rule that some of a cause's failures are about, where the suspect does not always fail.
  std::vector<Test> plan_for_rivals(const std::vector<Cause>& causes) {
    std::map<std::string_view, Score> scores;
    for (const auto* cases : {&result_.cases, &result_.further_cases}) {
      for (const CaseResult& each : *cases) {
        for (const std::string& rule : each.relies_on) scores[rule].add(each.verdict);
      }
    }
    const auto share_right = [&](std::string_view rule) {
      return static_cast<double>(scores[rule].right) /
             static_cast<double>(std::max<std::size_t>(scores[rule].judged, 1));
    };
    std::vector<Test> tests;
    for (const Cause& cause : causes) {
      if (share_right(cause.suspect) < kNearlyAlwaysFails) continue;
      for (const CaseResult* each : cause.cases) {
        if (each->rules.empty() || each->verdict == Verdict::timeout || rivals_tested_ + tests.size() >= kMaxRivals)
          continue;
        const std::string& rival = each->rules.front();
        if (is_listed(each->relies_on, rival) && tries_[rival] == 0) add_test(tests, rival, each);
      }
    }
    rivals_tested_ += tests.size();
    return tests;
  }

  [[nodiscard]] std::set<std::string> rules_with_failing_cases() const {
    std::set<std::string> rules;
    for (const CaseResult& each : result_.cases) {
      if (misbehaves(each.verdict)) rules.insert(each.rules.begin(), each.rules.end());
    }
    return rules;
  }

  /// In a run of a few cases, most rules have no case to speak for them.
  void run_cases_left_out(const std::vector<Test>& tests) {
    std::set<std::string_view> done;
    std::map<std::string_view, std::size_t> own_cases;
    for (const auto* cases : {&result_.cases, &result_.further_cases}) {
      for (const CaseResult& each : *cases) {
        done.insert(each.id);
        for (const std::string& rule : each.rules) ++own_cases[rule];
      }
    }
    std::vector<const Case*> chosen;
    for (const Test& test : tests) {
      if (!test.failure->reduction) continue;
      for (const std::string& rule : test.failure->reduction->relies_on) {
        for (const Case* each :
             own_cases[rule] < kEnoughOwnCases ? shipped_cases_of(rule) : std::vector<const Case*>()) {
          if (own_cases[rule] >= kEnoughOwnCases || !done.insert(each->id).second) continue;
          ++own_cases[rule];
          chosen.push_back(each);
        }
      }
    }
    std::vector<CaseResult> results(chosen.size());
    for_each(chosen.size(), [&](std::size_t index) { results[index] = rig_.cases.run(*chosen[index]); });
    // Beyond the target's level, a pass still speaks for a rule, but a failure may be a lawful choice.
    std::erase_if(results,
                  [&](const CaseResult& each) { return is_beyond_level(each.level) && !conforms(each.verdict); });
    std::ranges::move(results, std::back_inserter(result_.further_cases));
  }

  [[nodiscard]] bool is_beyond_level(Level level) const { return level > rig_.runner.implementation().level; }

  /// Those within the level first, and then the shortest.
  std::vector<const Case*> shipped_cases_of(const std::string& rule) {
    if (!suite_.is_whole(language_) && !shipped_) shipped_ = load_suite({}, &language_);
    std::vector<const Case*> cases;
    for (const Case& each : (shipped_ ? *shipped_ : suite_).cases) {
      if (each.language == &language_ && is_listed(each.rules, rule)) cases.push_back(&each);
    }
    std::ranges::stable_sort(cases, {}, [&](const Case* each) {
      return std::pair(is_beyond_level(each->level), each->program.code.size());
    });
    return cases;
  }

  Result& result_;
  const Suite& suite_;
  Rig& rig_;
  const Language& language_;
  const DiagnosisOptions& options_;
  std::optional<Suite> shipped_;
  std::set<const CaseResult*> tried_;
  std::set<const CaseResult*> unprobed_;
  std::set<std::string> confirmed_;
  std::map<std::string, std::size_t> tries_;
  std::size_t rivals_tested_ = 0;
};

}  // namespace

void diagnose(Result& result, const Suite& suite, Rigs& rigs, const DiagnosisOptions& options) {
  for (const Suite::Book& book : suite.books) {
    const auto rig = rigs.find(&book.rules.language());
    // Every test of a suspect rests on knowing which rules a new program relies on.
    if (rig == rigs.end() || !rig->first->is_built_in() || rig->second.runner.failed_contact()) continue;
    diagnose(result, suite, rig->second, options);
  }
}

void diagnose(Result& result, const Suite& suite, Rig& rig, const DiagnosisOptions& options) {
  if (options.is_flaky) rig.runner.retry_failures(kRetriesOnFlakyTarget);
  rig.cases.forget();
  std::ranges::move(find_missing_operators(rig, result.cases, options.jobs),
                    std::back_inserter(result.missing_operators));
  Diagnosis(result, suite, rig, options).run();
}

}  // namespace rescheck
