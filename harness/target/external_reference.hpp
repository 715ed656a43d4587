#pragma once

#include <map>
#include <mutex>
#include <optional>
#include <string>

#include "harness/run/time_limit.hpp"
#include "harness/target/target_pool.hpp"

namespace rescheck {

/// A language's reference that is a command or an adapter, and so runs as any target does. It is started when it is
/// first needed. For any number of threads.
class ExternalReference final : public ExternalEngine {
 public:
  /// The language must outlive it.
  ExternalReference(Implementation implementation, const Language& language);

  /// Steps cannot be counted, so a limit on them stands for a short time-out. Any ending but a finish
  /// or a clean error comes out as a limit, since it shows nothing about the language. The harness asks about one
  /// program many times, so outcomes are remembered. Throws `UserError` when it cannot be started.
  Outcome run(const Program& program, const RunOptions& options) override;

  /// Runs a program afresh several times, and says whether it always ends as it did before.
  bool repeats_itself(const Program& program);

  /// With the habits that were declared.
  [[nodiscard]] const Implementation& implementation() const { return implementation_; }

 private:
  struct Run {
    Outcome outcome;
    /// Beyond the time that the reference takes to start.
    Seconds time;
  };

  Run recall_or_run(const Program& program, bool is_brief);
  Run run_afresh(const Program& program, bool is_brief);
  const Habits& habits();

  Implementation implementation_;
  TargetPool pool_;
  TimeLimit brief_limit_;
  std::mutex habits_mutex_;
  std::optional<Habits> habits_;
  std::mutex mutex_;
  std::map<std::string, Run> remembered_;
  std::size_t remembered_bytes_ = 0;
  Seconds quickest_ = Seconds::max();
};

}  // namespace rescheck
