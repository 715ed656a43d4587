#include "harness/diagnose/diagnosis.hpp"

#include <algorithm>
#include <set>

#include "harness/diagnose/further_cases.hpp"
#include "harness/diagnose/missing_operators.hpp"
#include "harness/diagnose/retests.hpp"
#include "harness/diagnose/symptoms.hpp"
#include "harness/report/causes.hpp"
#include "harness/system/parallel.hpp"
#include "interp/core/text.hpp"

namespace rescheck {
namespace {

constexpr std::size_t kMaxReductions = 100;
constexpr std::size_t kMaxTriesPerRule = 4;
constexpr std::size_t kMaxTriesPerRival = 2;
constexpr std::size_t kMaxRivals = 40;
constexpr std::size_t kRetriesOnFlakyTarget = 4;
// Shares of the cases that a rule fails.
constexpr double kOften = 0.25;
constexpr double kNearlyAlways = 0.9;

double share_failing(const Score& score) {
  return static_cast<double>(score.judged - score.right) / static_cast<double>(std::max<std::size_t>(score.judged, 1));
}

bool is_reduced(const CaseResult* failure) { return failure->reduction && failure->reduction->is_minimal(); }

/// Takes turns between naming suspects and trying to refute them, with a program that fails and relies on none of them.
class Diagnosis {
 public:
  Diagnosis(Result& result, const Suite& suite, Rig& rig, const DiagnosisOptions& options)
      : result_(result), suite_(suite), rig_(rig), options_(options) {}

  /// Each kind of test is worth its cost only once the one before has nothing left to do.
  void run() {
    read_wrong_outputs();
    do {
      name_suspects();
    } while (reductions_ < kMaxReductions && (reduce(tests_of_suspects()) || retest() || reduce(tests_of_rivals())));
  }

 private:
  struct Test {
    std::string suspect;
    const CaseResult* failure;
  };

  [[nodiscard]] std::vector<std::string> names_of_missing_operators() const {
    std::vector<std::string> names;
    for (const MissingOperator& missing : result_.missing_operators) {
      if (missing.language == language_.name) names.push_back(missing.name);
    }
    return names;
  }

  CaseResult& to_change(const CaseResult* failure) {
    std::vector<CaseResult>& cases = failure->is_rewritten() ? result_.further_cases : result_.cases;
    return cases[failure - cases.data()];
  }

  void read_wrong_outputs() {
    for (CaseResult& each : result_.cases) {
      if (each.language != language_.name || !each.evidence || each.evidence->control || each.reduction) continue;
      if (Reduction failure = as_reduction(each); narrow_by_output(language_, failure))
        each.reduction = std::move(failure);
    }
  }

  void name_suspects() {
    causes_ = find_causes(result_, rig_.runner.implementation().name, false);
    std::erase_if(causes_, [&](const Cause& cause) {
      return cause.kind != Cause::Kind::fault || cause.cases.front()->language != language_.name;
    });
    suspects_.clear();
    confirmed_.clear();
    for (const Cause& cause : causes_) {
      suspects_.insert(cause.suspect);
      if (cause.reduced != nullptr) confirmed_.insert(cause.suspect);
    }
    scores_.clear();
    own_scores_.clear();
    for (const auto* cases : {&result_.cases, &result_.further_cases}) {
      for (const CaseResult& each : *cases) {
        for (const std::string& rule : each.relies_on) scores_[rule].add(each.verdict);
        for (const std::string& rule : each.rules) own_scores_[rule].add(each.verdict);
      }
    }
  }

  [[nodiscard]] bool is_worth_reducing(const CaseResult* failure) const {
    return !is_reduced(failure) && !irreducible_.contains(failure->id);
  }

  /// A suspect needs a reduced program that no other suspect could explain.
  std::vector<Test> tests_of_suspects() {
    const auto ambiguity = [&](const CaseResult* each) {
      return std::tuple(!is_worth_reducing(each), each->verdict == Verdict::timeout,
                        count_among(suspects_, each->rules_left()));
    };
    const auto is_witness = [&](const CaseResult* each) {
      return is_reduced(each) &&
             (each->reduction->starts_at_suspect || count_among(suspects_, each->reduction->relies_on) == 1);
    };
    std::vector<Test> tests;
    for (const Cause& cause : causes_) {
      const CaseResult* failure = std::ranges::min(cause.cases, {}, ambiguity);
      if (std::ranges::none_of(cause.cases, is_witness) && is_worth_reducing(failure) &&
          tries_[cause.suspect] < kMaxTriesPerRule) {
        tests.push_back({cause.suspect, failure});
      }
    }
    return tests;
  }

  /// A rival is a rule that some of a cause's failures are about, where the suspect does not always fail.
  std::vector<Test> tests_of_rivals() {
    std::vector<Test> tests;
    RuleSet rivals;
    for (const Cause& cause : causes_) {
      if (share_failing(scores_[cause.suspect]) > kNearlyAlways) continue;
      for (const CaseResult* each : cause.cases) {
        if (each->verdict == Verdict::timeout || retests_.has_passed(*each) || !is_worth_reducing(each)) continue;
        for (const std::string& rival : each->rules) {
          if (!is_listed(each->rules_left(), rival) || tries_[rival] >= kMaxTriesPerRival ||
              !rivals.insert(rival).second)
            continue;
          tests.push_back({rival, each});
          break;
        }
      }
    }
    std::ranges::stable_sort(tests, std::greater(),
                             [&](const Test& test) { return share_failing(own_scores_[test.suspect]); });
    tests.resize(std::min(tests.size(), kMaxRivals - rivals_tested_));
    rivals_tested_ += tests.size();
    return tests;
  }

  bool reduce(const std::vector<Test>& tests) {
    RuleSet accused;
    for (const CaseResult& each : result_.cases) {
      if (misbehaves(each.verdict)) accused.insert(each.rules.begin(), each.rules.end());
    }
    for_each_in_parallel(tests.size(), options_.jobs, [&](std::size_t index) {
      CaseResult& failure = to_change(tests[index].failure);
      Inquiry inquiry = {tests[index].suspect, accused, confirmed_};
      inquiry.confirmed.erase(inquiry.suspect);
      if (auto smaller =
              reduce_failure(experiments_, options_.shrink, suite_.cases[failure.position], failure, inquiry))
        failure.reduction = std::move(smaller);
    });
    std::vector<std::string> rules_left;
    for (const Test& test : tests) {
      if (!is_reduced(test.failure)) irreducible_.insert(test.failure->id);
      ++reductions_;
      ++tries_[test.suspect];
      if (test.failure->reduction) std::ranges::copy(test.failure->rules_left(), std::back_inserter(rules_left));
    }
    run_cases_left_out(rules_left);
    if (options_.on_progress) options_.on_progress(reductions_);
    return !tests.empty();
  }

  /// In a run of a few cases, most rules have no case to speak for them.
  void run_cases_left_out(const std::vector<std::string>& rules) {
    const std::vector<const Case*> chosen = further_cases_.choose(result_, rules);
    std::vector<CaseResult> results(chosen.size());
    for_each_in_parallel(chosen.size(), options_.jobs,
                         [&](std::size_t index) { results[index] = rig_.cases.run(*chosen[index]); });
    // Beyond the target's level, a pass still speaks for a rule, but a failure may be a lawful choice.
    std::erase_if(results, [&](const CaseResult& each) {
      return each.level > rig_.runner.implementation().level && !conforms(each.verdict);
    });
    std::ranges::move(results, std::back_inserter(result_.further_cases));
  }

  bool retest() {
    std::vector<CaseResult*> failures;
    for (const Cause& cause : causes_) {
      for (const CaseResult* each : cause.cases) {
        if (!each->is_rewritten()) failures.push_back(&to_change(each));
      }
    }
    // Avoiding one suspect can mean using another, so those that fail most are avoided first.
    RuleSet worst = suspects_;
    std::erase_if(worst, [&](const std::string& rule) { return share_failing(scores_[rule]) < kOften; });
    return retests_.retest_failures(failures, worst) || retests_.retest_failures(failures, suspects_) ||
           retests_.retest_unchecked_stacks(suspects_);
  }

  Result& result_;
  const Suite& suite_;
  Rig& rig_;
  const DiagnosisOptions& options_;
  const Language& language_ = rig_.runner.rules().language();
  Experiments experiments_{rig_.runner, names_of_missing_operators()};
  Retests retests_{result_, suite_, experiments_, options_.jobs};
  FurtherCases further_cases_{suite_, language_, rig_.runner.implementation().level};

  std::vector<Cause> causes_;
  RuleSet suspects_;
  /// The suspects that some reduced program relies on.
  RuleSet confirmed_;
  /// Over the cases that rely on each rule, and those that cite it.
  std::map<std::string, Score> scores_;
  std::map<std::string, Score> own_scores_;

  /// The ids of the failures that could not be reduced.
  std::set<std::string> irreducible_;
  std::size_t reductions_ = 0;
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
