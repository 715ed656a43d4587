#include "fuzz/campaign/campaign.hpp"

#include <algorithm>
#include <atomic>
#include <deque>
#include <set>

#include "fuzz/campaign/batch.hpp"
#include "fuzz/campaign/blame.hpp"
#include "harness/system/parallel.hpp"

namespace rescheck::fuzz {
namespace {

using Clock = std::chrono::steady_clock;

// A round's tasks all start from the same knowledge, and their results are taken in order. That is what makes a
// parallel campaign repeatable.
constexpr std::size_t kTasksInRound = 32;

// Only one program in a batch can fail, so short batches between the long ones give errors their share of processes.
constexpr std::array<std::uint64_t, 4> kTaskSizes = {40, 8, 8, 8};

constexpr Seconds kReductionTime(60);

struct Task {
  std::uint64_t first_program = 0;
  std::uint64_t size = 0;
  Trials trials = {};
  std::uint64_t beyond_level = 0;
  std::uint64_t explained = 0;
};

bool has_hung(const Task& task) {
  return std::ranges::any_of(task.trials.differed,
                             [](auto& each) { return each.difference.kind.starts_with("timeout"); });
}

class CampaignRunner {
 public:
  CampaignRunner(const Campaign& campaign, const Implementation& implementation, const RuleBook& rules)
      : campaign_(campaign), implementation_(implementation), rules_(rules), dialect_(dialect_of(rules.language())) {
    for (std::size_t job = 0; job < std::min(campaign.jobs, kTasksInRound); ++job)
      examiners_.emplace_back(implementation, rules, false);
  }

  Progress run() {
    while (generated_ < campaign_.runs && !is_over()) {
      std::vector<Task> tasks = plan_round();
      std::atomic<std::size_t> workers = 0;
      run_in_parallel(tasks.size(), examiners_.size(), [&] {
        return [&, examiner = &examiners_[workers++]](std::size_t index) {
          perform(tasks[index], *examiner);
          return !is_over() && !has_hung(tasks[index]);
        };
      });
      // Hangs are slow, so the first ends its round. What other jobs got done beyond it does not count.
      const auto hung = std::ranges::find_if(tasks, has_hung);
      if (hung != tasks.end()) {
        generated_ = hung->first_program + hung->size;
        tasks.erase(hung + 1, tasks.end());
      }
      for (const Task& task : tasks) count(task);
      campaign_.on_progress(progress_);
      investigate(tasks);
    }
    return progress_;
  }

 private:
  [[nodiscard]] bool is_out_of_time() const { return campaign_.time && Clock::now() - start_ >= *campaign_.time; }
  [[nodiscard]] bool is_over() const { return is_out_of_time() || (campaign_.fail_fast && progress_.findings > 0); }

  std::vector<Task> plan_round() {
    std::vector<Task> tasks;
    while (tasks.size() < kTasksInRound && generated_ < campaign_.runs) {
      tasks.push_back(
          {generated_, std::min(kTaskSizes.at(tasks.size() % kTaskSizes.size()), campaign_.runs - generated_)});
      generated_ += tasks.back().size;
    }
    return tasks;
  }

  void perform(Task& task, Examiner& examiner) const {
    const RuleFilter allows = [&](std::string_view id) {
      return rules_.binds(id, implementation_.level, implementation_.without) && !blame_.is_broken(id);
    };
    const bool is_batched = implementation_.kind == Implementation::Kind::command && dialect_.separator;
    Batch batch(rules_.language(), examiner, [&](const Specimen& each) { return !blame_.explains(each); });
    for (std::uint64_t index = 0; index < task.size && !has_hung(task) && !is_out_of_time(); ++index) {
      Choices choices(campaign_.seed, task.first_program + index);
      std::optional<Specimen> specimen = examiner.admit(dialect_.generate(choices, allows));
      if (!specimen) {
        ++task.beyond_level;
      } else if (blame_.explains(*specimen)) {
        ++task.explained;
      } else if (is_batched && !specimen->has_met_limit) {
        batch.add(*specimen);
      } else {
        task.trials.try_one(examiner, std::move(*specimen));
      }
    }
    batch.run(task.trials);
  }

  void count(const Task& task) {
    for (const Specimen& each : task.trials.agreed) blame_.record(each, Agreement::agree);
    for (const Finding& each : task.trials.differed) blame_.record(each.specimen, Agreement::differ);
    progress_.tally.agree += task.trials.agreed.size();
    progress_.tally.differ += task.trials.differed.size();
    progress_.tally.not_comparable += task.trials.not_comparable;
    progress_.beyond_level += task.beyond_level;
    progress_.explained += task.explained;
  }

  void investigate(const std::vector<Task>& tasks) {
    std::vector<const Finding*> suspects;
    for (const Task& task : tasks) {
      for (const Finding& each : task.trials.differed) suspects.push_back(&each);
    }
    std::ranges::stable_sort(suspects, {}, [](const Finding* each) { return each->specimen.program().code.size(); });
    for (const Finding* suspect : suspects) {
      // Even when time is up, a run that saw a difference must end with a finding.
      if (is_over() && progress_.findings > 0) return;
      if (!blame_.explains(suspect->specimen)) investigate(*suspect);
    }
  }

  /// Early in a campaign no rule has a record yet, and the beginnings of a program that work speak for their rules.
  void clear_beginnings(Program program) {
    constexpr std::size_t kMaxTokens = 30;
    Tokens tokens = dialect_.tokenize(program.code);
    tokens.resize(std::min(tokens.size(), kMaxTokens));
    while (tokens.size() > 1) {
      tokens.pop_back();
      program.code = join(tokens);
      const std::optional<Specimen> specimen = examiners_.front().admit(program);
      if (!specimen || specimen->has_met_limit || specimen->as_case.expected.error) continue;
      if (examiners_.front().examine(*specimen).agreement == Agreement::agree)
        blame_.record(*specimen, Agreement::agree);
    }
  }

  void investigate(const Finding& suspect) {
    std::optional<Examiner> thorough;
    if (implementation_.kind == Implementation::Kind::engines) thorough.emplace(implementation_, rules_, true);
    const Finding finding = reduce_finding(thorough ? *thorough : examiners_.front(), suspect, Hold::any_difference,
                                           kReductionTime, [&](const Specimen& each) { return blame_.explains(each); });
    std::optional<std::vector<std::string>> blamed;
    if (finding.is_reproducible) {
      clear_beginnings(finding.specimen.program());
      blamed = blame_.accuse(finding);
    } else if (unreproducible_kinds_.insert(finding.difference.kind).second) {
      blamed.emplace();
    }
    if (!blamed) return;
    ++progress_.findings;
    campaign_.on_finding(finding, *blamed);
  }

  const Campaign& campaign_;
  const Implementation& implementation_;
  const RuleBook& rules_;
  const Dialect& dialect_;
  const Clock::time_point start_ = Clock::now();
  std::deque<Examiner> examiners_;
  Blame blame_;
  std::set<std::string> unreproducible_kinds_;
  Progress progress_;
  std::uint64_t generated_ = 0;
};

}  // namespace

Progress run_campaign(const Campaign& campaign, const Implementation& implementation, const RuleBook& rules) {
  return CampaignRunner(campaign, implementation, rules).run();
}

}  // namespace rescheck::fuzz
