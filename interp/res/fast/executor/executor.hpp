#pragma once

#include <span>

#include "interp/res/fast/compiler/code.hpp"
#include "interp/res/fast/executor/hot_spots.hpp"
#include "interp/res/fast/stepper/machine.hpp"

namespace rescheck::res::fast {

/// One entry into compiled code.
struct Task {
  Machine& machine;
  Code& code;
  HotSpots& hot_spots;
  std::size_t max_code_bytes;
  /// Room for the calls under way, the first of which stands for the machine's own frames.
  std::span<Instruction*> calls;
  Instruction* entry;
  /// Whether the machine's running block is a reader, and `entry` its read code, to be run for each character.
  bool is_read_phase;
};

/// How a task has ended.
struct Execution {
  /// False when the block that it was started for has ended.
  bool has_deoptimised;
  /// How deep the call stack was when the code stopped. A full one may be why it did.
  std::size_t calls_under_way;
};

/// For each opcode, the address of the code that carries it out.
std::span<void* const> handlers();

/// Runs compiled code. However that ends, by an exception too, the machine holds the whole state afterwards.
Execution execute(const Task& task);

}  // namespace rescheck::res::fast
