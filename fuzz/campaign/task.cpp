#include "fuzz/campaign/task.hpp"

#include <algorithm>

#include "fuzz/generate/raw.hpp"

namespace rescheck::fuzz {
namespace {

class TaskRun {
 public:
  TaskRun(Examiner& examiner, const TaskContext& context, TaskResult& result)
      : examiner_(examiner), context_(context), result_(result) {}

  bool run(const std::vector<Draw>& draws) {
    std::vector<Specimen> waiting;
    std::optional<Specimen> last;
    for (const Draw& draw : draws) {
      last = draw(context_.allows, screen_);
      if (!last) {
        ++(result_.left_out.*last_reason_);
      } else if (!context_.is_batched) {
        if (!try_batch(Batch(std::move(*last)))) return false;
      } else if (&draw != &draws.back()) {
        waiting.push_back(std::move(*last));
      }
    }
    return !context_.is_batched || run_joined(std::move(waiting), std::move(last));
  }

 private:
  bool run_joined(std::vector<Specimen> optional, std::optional<Specimen> last) {
    // The reference runs the whole again for each part, so the heavy ones go in late.
    std::ranges::stable_sort(optional, {}, &Specimen::work);
    Batch batch;
    for (const Specimen& each : optional) batch.add(each, false, screen_);
    if (last && !batch.add(*last, true, screen_) && !run_alone(std::move(*last))) return false;
    return batch.parts().empty() || try_batch(std::move(batch));
  }

  bool run_alone(Specimen specimen) {
    if (Batch probed; probed.add(specimen, true, screen_)) return try_batch(std::move(probed));
    specimen.as_case.expected.stack.reset();
    return try_batch(Batch(std::move(specimen)));
  }

  std::optional<Specimen> admit(const Program& program, std::uint64_t steps) {
    std::optional<Specimen> specimen = examiner_.admit(program, std::min(steps, examiner_.most_fair_steps()));
    if (!specimen) {
      last_reason_ = &LeftOut::beyond_level;
    } else if (examiner_.is_explained(specimen->relies_on)) {
      last_reason_ = &LeftOut::explained;
    } else if (!examiner_.is_fair(*specimen)) {
      last_reason_ = &LeftOut::unfair;
      if (specimen->has_met_limit && !result_.left_out.without_result) result_.left_out.without_result = specimen;
    } else {
      return specimen;
    }
    return std::nullopt;
  }

  bool try_batch(Batch batch) {
    if (context_.investigated.contains(to_raw(batch.whole().program()))) return true;
    Comparison comparison = examiner_.examine(batch.whole());
    if (comparison.agreement == Agreement::differ) {
      const Finding sighting = {batch.whole(), comparison};
      if (context_.is_likely_known(sighting)) {
        ++result_.known_differences;
        return context_.on_run(nullptr);
      }
      result_.differed = {std::move(batch), std::move(comparison)};
      context_.on_run(&sighting);
      return false;
    }
    if (comparison.agreement == Agreement::agree) {
      result_.agreed.insert(result_.agreed.end(), batch.parts().begin(), batch.parts().end());
    } else {
      result_.not_comparable += batch.parts().size();
    }
    return context_.on_run(nullptr);
  }

  Examiner& examiner_;
  const TaskContext& context_;
  TaskResult& result_;
  const Screen screen_ = [this](const Program& program, std::uint64_t steps) { return admit(program, steps); };
  std::uint64_t LeftOut::*last_reason_ = &LeftOut::beyond_level;
};

}  // namespace

void perform_task(const std::vector<Draw>& draws, Examiner& examiner, const TaskContext& context, TaskResult& result) {
  result.is_complete = TaskRun(examiner, context, result).run(draws);
}

}  // namespace rescheck::fuzz
