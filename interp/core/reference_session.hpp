#pragma once

#include <memory>

#include "interp/core/engine.hpp"
#include "interp/core/errors.hpp"
#include "interp/core/memory_meter.hpp"
#include "interp/core/utf8.hpp"

namespace rescheck {

/// The session of a reference interpreter. It owns a `ReferenceMachine`, and charges all of it to the memory limit.
template <class Machine>
class ReferenceSession : public Session {
 public:
  explicit ReferenceSession(const Environment& environment) : memory_(environment.limits.memory_bytes) {
    const MemoryMeter::Scope scope(memory_);
    machine_ = std::make_unique<Machine>(environment);
  }

  ~ReferenceSession() override { close(); }

  Ending run(std::string_view code) final {
    const MemoryMeter::Scope scope(memory_);
    machine_->steps.restart();
    Ending ending;
    try {
      execute(*machine_, code, std::exchange(chars_loaded_, chars_loaded_ + count_chars(code)));
    } catch (const Stop& stop) {
      ending = {stop.status(), locate(*machine_)};
      stop.describe_in(ending.fault);
    }
    if (RunRecord* record = machine_->environment.record) record->steps += machine_->steps.spent();
    return ending;
  }

  MachineView view() final {
    const MemoryMeter::Scope scope(memory_);
    return show(*machine_);
  }

  std::string audit_and_close() final {
    close();
    return memory_.used() == 0 ? "" : "some memory was never freed";
  }

 protected:
  /// Runs the code, whose first character has this origin, to its end or to a `Stop`.
  virtual void execute(Machine& m, std::string_view code, std::size_t first_origin) = 0;

  /// Where the machine stopped.
  [[nodiscard]] virtual Fault locate(const Machine& m) const = 0;

  [[nodiscard]] virtual MachineView show(const Machine& /*m*/) const { return {}; }

  [[nodiscard]] Machine& machine() const { return *machine_; }

 private:
  void close() {
    const MemoryMeter::Scope scope(memory_);
    machine_.reset();
  }

  MemoryMeter memory_;
  std::unique_ptr<Machine> machine_;
  std::size_t chars_loaded_ = 0;
};

template <class SomeSession>
std::unique_ptr<Session> start_session(const Environment& environment) {
  return std::make_unique<SomeSession>(environment);
}

}  // namespace rescheck
