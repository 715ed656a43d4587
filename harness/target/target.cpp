#include "harness/target/target.hpp"

#include <fmt/format.h>

#include "harness/target/adapter_target.hpp"
#include "harness/target/command_target.hpp"
#include "harness/target/engine_target.hpp"

namespace rescheck {
namespace {

class FunctionTarget final : public Target {
 public:
  explicit FunctionTarget(const Implementation& implementation) : implementation_(implementation) {}

  Outcome run(const Request& request) override { return implementation_.function(request.program); }
  [[nodiscard]] bool shows_stack() const override { return false; }
  [[nodiscard]] std::string obstacle(const Program& program) const override {
    return program.files.empty() ? "" : "a function is given no files";
  }

 private:
  const Implementation& implementation_;
};

}  // namespace

std::vector<std::unique_ptr<Target>> make_targets(const Implementation& implementation, const Language& language) {
  std::vector<std::unique_ptr<Target>> targets;
  if (implementation.kind == Implementation::Kind::command) {
    targets.push_back(std::make_unique<CommandTarget>(implementation, language));
  } else if (implementation.kind == Implementation::Kind::adapter) {
    targets.push_back(std::make_unique<AdapterTarget>(implementation, language));
  } else if (implementation.kind == Implementation::Kind::function) {
    targets.push_back(std::make_unique<FunctionTarget>(implementation));
  } else if (!implementation.engine.empty()) {
    targets.push_back(std::make_unique<EngineTarget>(implementation, language.engine(implementation.engine)));
  } else {
    for (const Engine& engine : language.engines)
      targets.push_back(std::make_unique<EngineTarget>(implementation, engine));
  }
  return targets;
}

std::optional<Outcome> outcome_of_stopping(Process::Event event, const Bounds& bounds) {
  const auto stopped = [](Status status, std::string message) {
    Outcome outcome;
    outcome.status = status;
    outcome.fault.message = std::move(message);
    return outcome;
  };
  switch (event) {
    case Process::Event::timed_out:
      return stopped(Status::timeout, fmt::format("still running after {} s (--timeout)", bounds.time.count()));
    case Process::Event::too_much_output:
      return stopped(Status::limit, fmt::format("stopped at the output cap of {} MiB more than expected",
                                                bounds.output_bytes / kMebibyte));
    case Process::Event::too_much_memory:
      return stopped(Status::limit, fmt::format("stopped at the memory cap of {} MiB (--max-memory)",
                                                bounds.memory_bytes / kMebibyte));
    default:
      return std::nullopt;
  }
}

}  // namespace rescheck
