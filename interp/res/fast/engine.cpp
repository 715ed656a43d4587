// The engine as a `Session`. A session is a `Heap` (data/), a `Machine` that holds the program's state (stepper/), and
// a `Tiering` that runs the machine on one tier or the other (executor/, which calls on compiler/).

#include "interp/res/fast/engine.hpp"

#include <optional>

#include "interp/core/errors.hpp"
#include "interp/core/utf8.hpp"
#include "interp/res/fast/data/printing.hpp"
#include "interp/res/fast/executor/tiering.hpp"
#include "interp/res/fast/inspection.hpp"
#include "interp/res/fast/stepper/stepper.hpp"

namespace rescheck::res::fast {
namespace {

/// Compiled code has deoptimised by now, so the frames say where the program stopped.
Fault fault_of(const Machine& m, const Stop& stop) {
  Fault fault;
  stop.describe_in(fault);
  for (std::size_t index = m.frames.size(); index-- > 0;) {
    const List* label = m.frames[index].label;
    if (label != nullptr && fault.label_count++ < Fault::kMaxLabels) {
      fault.labels.push_back(to_utf8(codes_of(label->values())));
    }
  }
  if (m.frames.empty()) return fault;
  const Frame& frame = m.frames.back();
  const Values from_name = frame.text->values().subspan(frame.name_start);
  if (from_name.empty()) return fault;
  fault.name = to_utf8(codes_of(from_name.first(frame.name_end - frame.name_start)));
  fault.offset = frame.name_start;
  fault.origin = from_name.front().origin();
  // Code that the program has computed has no place in the source, so the report shows the block itself.
  if (fault.origin == kNoOrigin) fault.block = codes_of(frame.text->values());
  return fault;
}

class FastSession final : public Session {
 public:
  FastSession(const Environment& environment, const Tuning& tuning) : heap_(environment.limits.memory_bytes, tuning) {
    const MemoryMeter::Scope scope(heap_.meter());
    tiering_.emplace(machine_.emplace(environment, heap_), tuning);
  }

  ~FastSession() override {
    const MemoryMeter::Scope scope(heap_.meter());
    tiering_.reset();
    machine_.reset();
  }

  Ending run(std::string_view code) override {
    const MemoryMeter::Scope scope(heap_.meter());
    Machine& m = *machine_;
    m.steps.restart();
    // A run that stopped early has left its blocks behind. Only the stacks and the namespace carry over.
    m.end_frames_from(0);
    Ending ending;
    try {
      m.start_frame(load(to_utf32(code)).get());
      // Compiled code has no steps to show, so a traced program runs to its end here.
      while (m.environment.trace && !m.frames.empty()) trace_step(m);
      tiering_->run();
    } catch (const Stop& stop) {
      ending = {stop.status(), fault_of(m, stop)};
    }
    tiering_->dump_code();
    return ending;
  }

  void write_stack(Output& output) override {
    const auto [folded, unfolded] = machine_->stacks.parts(machine_->stacks.count() - 1);
    print_items(output, unfolded, folded);
  }

  void write_state(Output& output) override { print_state(*machine_, output); }

  std::string audit_and_close() override {
    const MemoryMeter::Scope scope(heap_.meter());
    std::string problem = audit(*machine_, tiering_->code());
    tiering_.reset();
    machine_.reset();
    return problem.empty() && !heap_.is_clear() ? "some memory was never freed" : problem;
  }

 private:
  /// The program as a string whose characters know their origins.
  ListRef load(const std::u32string& code) {
    std::size_t index = std::exchange(characters_loaded_, characters_loaded_ + code.size());
    List* text = heap_.allocate(code.size());
    for (const char32_t each : code) text->items[text->size++] = Value::character(each, origin_at(index++));
    text->last = text->size;
    text->is_text = true;
    return {heap_, text};
  }

  Heap heap_;
  /// These two are optional only so that they can be made and destroyed within a scope of the heap's meter, which the
  /// machine's containers are charged to.
  std::optional<Machine> machine_;
  std::optional<Tiering> tiering_;
  std::size_t characters_loaded_ = 0;
};

}  // namespace

std::unique_ptr<Session> start(const Environment& environment) {
  return std::make_unique<FastSession>(environment, Tuning());
}

std::unique_ptr<Session> start_eager(const Environment& environment) {
  return std::make_unique<FastSession>(environment, kEager);
}

}  // namespace rescheck::res::fast
