#include "fuzz/campaign/campaign.hpp"

#include <algorithm>
#include <atomic>
#include <deque>
#include <mutex>

#include "fuzz/campaign/investigator.hpp"
#include "fuzz/campaign/task.hpp"
#include "fuzz/generate/raw.hpp"
#include "harness/system/parallel.hpp"
#include "harness/system/signals.hpp"

namespace rescheck::fuzz {
namespace {

// A round's tasks all start from the same knowledge, and their results are taken in order, as far as the first
// difference. The tasks from there on run again in the next round. That is what makes a parallel campaign repeatable.
constexpr std::size_t kTasksInRound = 32;

class CampaignRunner {
 public:
  CampaignRunner(const Campaign& campaign, ProgramSource& source, Rig& rig, const Suite& suite,
                 const Listener& listener, Progress& progress)
      : campaign_(campaign),
        source_(source),
        runner_(rig.runner),
        listener_(listener),
        progress_(progress),
        investigator_(rig, suite, listener, std::min(campaign.jobs, kTasksInRound)) {
    while (examiners_.size() < investigator_.jobs())
      examiners_.emplace_back(runner_, false, &investigator_.broken_rules());
  }

  void run() {
    investigator_.report_habits();
    while (!is_over() && plan_round()) take_in(perform_round());
    progress_.is_exhausted = has_run_dry_ && tasks_.empty();
    investigator_.finish();
  }

 private:
  [[nodiscard]] bool is_over() const {
    return (campaign_.end && std::chrono::steady_clock::now() >= *campaign_.end) ||
           (campaign_.fail_fast && investigator_.findings() > 0);
  }

  bool plan_round() {
    while (tasks_.size() < kTasksInRound && drawn_ < campaign_.runs && !has_run_dry_) {
      std::vector<Draw> draws = source_.next();
      has_run_dry_ = draws.empty();
      draws.resize(std::min<std::uint64_t>(draws.size(), campaign_.runs - drawn_));
      drawn_ += draws.size();
      if (!draws.empty()) tasks_.push_back(std::move(draws));
    }
    return !tasks_.empty();
  }

  std::vector<TaskResult> perform_round() {
    const Implementation& implementation = runner_.implementation();
    const RuleFilter allows = [&](std::string_view id) {
      return runner_.rules().binds(id, implementation.level, implementation.without) &&
             !investigator_.broken_rules().contains(id);
    };
    const auto is_likely_known = [&](const Finding& sighting) { return investigator_.is_likely_known(sighting); };
    std::vector<TaskResult> results(tasks_.size());
    std::mutex reporting;
    std::size_t first_differing = results.size();
    const auto perform = [&](Examiner& examiner, std::size_t index) {
      const auto on_run = [&](const Finding* sighting) {
        const std::lock_guard lock(reporting);
        if (sighting != nullptr && index < first_differing) listener_.on_draft(sighting);
        if (sighting != nullptr) first_differing = std::min(first_differing, index);
        listener_.on_progress();
        return index < first_differing && !is_over();
      };
      perform_task(tasks_[index], examiner, {allows, source_.is_batched(), investigated_, is_likely_known, on_run},
                   results[index]);
      return results[index].is_complete;
    };
    try {
      std::atomic<std::size_t> workers = 0;
      run_in_parallel(results.size(), investigator_.jobs(), [&] {
        return [&, examiner = &examiners_[workers++]](std::size_t index) { return perform(*examiner, index); };
      });
    } catch (const OutOfTime&) {
      // A program that is still running has shown nothing.
    }
    return results;
  }

  void take_in(const std::vector<TaskResult>& results) {
    const auto differing = std::ranges::find_if(results, [](auto& each) { return each.differed.has_value(); });
    for (const TaskResult& result : std::span(results.begin(), differing)) count(result);
    const auto unfinished = std::ranges::find(results, false, &TaskResult::is_complete);
    tasks_.erase(tasks_.begin(), tasks_.begin() + (unfinished - results.begin()));
    if (differing == results.end()) return;
    const auto& [batch, difference] = *differing->differed;
    ++progress_.tally.differ;
    investigated_.insert(to_raw(batch.whole().program()));
    if (investigator_.investigate(batch, difference)) return;
    --progress_.tally.differ;
    ++progress_.tally.not_comparable;
  }

  void count(const TaskResult& result) {
    for (const Specimen& each : result.agreed) {
      source_.count(each);
      investigator_.add_agreement(each);
    }
    progress_.tally.agree += result.agreed.size();
    progress_.tally.differ += result.known_differences;
    progress_.tally.not_comparable += result.not_comparable;
    progress_.left_out.beyond_level += result.left_out.beyond_level;
    progress_.left_out.unfair += result.left_out.unfair;
    if (!progress_.left_out.without_result) progress_.left_out.without_result = result.left_out.without_result;
    progress_.left_out.explained += result.left_out.explained;
  }

  const Campaign& campaign_;
  ProgramSource& source_;
  CaseRunner& runner_;
  const Listener& listener_;
  Progress& progress_;
  Investigator investigator_;
  std::deque<Examiner> examiners_;
  std::deque<std::vector<Draw>> tasks_;
  std::set<std::string> investigated_;
  std::uint64_t drawn_ = 0;
  bool has_run_dry_ = false;
};

}  // namespace

void run_campaign(const Campaign& campaign, ProgramSource& source, Rig& rig, const Suite& suite,
                  const Listener& listener, Progress& progress) {
  CampaignRunner(campaign, source, rig, suite, listener, progress).run();
}

}  // namespace rescheck::fuzz
