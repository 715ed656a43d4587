#pragma once

#include <memory>
#include <vector>

#include "interp/res/fast/compiler/code.hpp"
#include "interp/res/fast/executor/hot_spots.hpp"
#include "interp/res/fast/stepper/machine.hpp"
#include "interp/res/fast/tuning.hpp"

namespace rescheck::res::fast {

/// Runs a machine, passing it back and forth between the stepper and compiled code. It decides when to compile and when
/// to throw code away.
class Tiering {
 public:
  Tiering(Machine& m, const Tuning& tuning);

  /// Runs until no block is left, or a `Stop` is thrown.
  void run();

  /// Passes a listing to the environment, if that wants one.
  void dump_code();

  /// Null when nothing has been compiled in this epoch.
  [[nodiscard]] const Code* code() const { return code_.get(); }

 private:
  /// Null while the stepper should go on.
  Instruction* entry_for_running_block();
  /// Null if the epoch has ended instead, as it does when the code cache is full.
  Instruction* compile_running_block();
  /// Starts a new epoch. Code that is stale may still be running, so it is freed only here, between two tasks.
  void discard_code();
  void run_compiled(Instruction* entry);

  Machine& m_;
  Tuning tuning_;
  /// The storage of the program's text, which its literals share. It is only compared, and may be gone.
  const List* source_ = nullptr;
  HotSpots hot_spots_;
  std::unique_ptr<Code> code_;
  /// The call stack of compiled code, which grows when that has filled it.
  std::vector<Instruction*> calls_;
};

}  // namespace rescheck::res::fast
