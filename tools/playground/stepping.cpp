#include "tools/playground/stepping.hpp"

#include <algorithm>

#include "interp/core/errors.hpp"
#include "interp/core/visible.hpp"

namespace rescheck::playground {
namespace {

using Clock = std::chrono::steady_clock;

/// Thrown through the interpreter to leave it.
struct Pause : std::exception {};

class Stepper {
 public:
  Stepper(const Language& language, const Program& program, const Destination& destination)
      : language_(language),
        destination_(destination),
        input_(program.input),
        environment_{.input = input_,
                     .output = output_,
                     .limits = kLimits,
                     .trace = [this](const TraceStep& step) { after_step(step); },
                     .record = &record_,
                     .files = program.files,
                     .before_first_step = [this] { before_first_step(); }},
        session_(language.reference().start(environment_)) {}

  Snapshot run(std::string_view code) {
    try {
      end_with(session_->run(code));
    } catch (const Pause&) {
      // The snapshot was taken a step ago.
    }
    snapshot_.outcome.output = output_.take().substr(0, output_size_);
    return std::move(snapshot_);
  }

 private:
  void before_first_step() {
    forget_rules();
    if (has_arrived()) take_snapshot();
  }

  /// Only the step after the destination shows that the program does not end there.
  void after_step(const TraceStep& step) {
    if (has_snapshot_) throw Pause();
    add_step(step.origin, step.text);
    if (has_arrived()) take_snapshot();
  }

  void end_with(Ending ending) {
    if (ending.status != Status::finished) {
      if (has_snapshot_) return;
      add_step(ending.fault.origin, ending.fault.name);
    }
    take_snapshot();
    snapshot_.has_ended = true;
    snapshot_.outcome.status = ending.status;
    snapshot_.outcome.fault = std::move(ending.fault);
    if (ending.status == Status::finished)
      snapshot_.outcome.stack =
          print_clipped(kLimits.output_bytes, [&](Output& output) { session_->write_stack(output); });
  }

  bool has_arrived() {
    if (count_ < destination_.step) return false;
    if (count_ == destination_.step) arrival_ = Clock::now();
    return Clock::now() - arrival_ >= destination_.overtime;
  }

  void take_snapshot() {
    has_snapshot_ = true;
    output_size_ = static_cast<std::size_t>(output_.written());
    // Showing a value must not count as a use of the rules for printing.
    environment_.record = nullptr;
    snapshot_.view = session_->view();
    environment_.record = &record_;
    for (Step& step : snapshot_.steps) put_operators_rule_first(step);
  }

  void add_step(Origin origin, std::string_view text) {
    auto& steps = snapshot_.steps;
    if (steps.size() == Snapshot::kMaxSteps) steps.pop_back();
    steps.push_front({++count_,
                      origin,
                      clipped(text, MachineView::kMaxTextBytes),
                      record_.last_entry,
                      {record_.rules.begin(), record_.rules.end()}});
    forget_rules();
  }

  void forget_rules() {
    record_.rules = {};
    record_.last_entry = {};
    record_.print_ends.clear();
    record_.printers.clear();
    record_.whole_number_ends.clear();
  }

  void put_operators_rule_first(Step& step) const {
    for (const OperatorExamples& each : language_.examples.operators) {
      if (each.name != step.entry) continue;
      std::stable_partition(step.rules.begin(), step.rules.end(), [&](auto rule) { return rule == each.rule; });
    }
  }

  const Language& language_;
  const Destination destination_;
  Input input_;
  Output output_{kLimits.output_bytes};
  RunRecord record_;
  Environment environment_;
  std::unique_ptr<Session> session_;

  std::uint64_t count_ = 0;
  Clock::time_point arrival_;
  bool has_snapshot_ = false;
  std::size_t output_size_ = 0;
  Snapshot snapshot_;
};

}  // namespace

Snapshot run_to(const Language& language, const Program& program, const Destination& destination) {
  return Stepper(language, program, destination).run(program.code);
}

}  // namespace rescheck::playground
