#pragma once

#include "interp/core/engine.hpp"
#include "interp/res/fast/data/names.hpp"
#include "interp/res/fast/data/stacks.hpp"

namespace rescheck::res::fast {

/// A block under way. It holds a reference to each of its lists.
struct Frame {
  /// A string, and so flat, as the label is.
  List* text;
  /// Null for the empty label.
  List* label = nullptr;
  /// The open, read and close code of the readmode that this block is the reader of, or null.
  List* readmode = nullptr;
  std::uint32_t position = 0;
  /// The extent of the last name that was read as code.
  std::uint32_t name_start = 0;
  std::uint32_t name_end = 0;

  [[nodiscard]] bool at_end() const { return position == text->size; }
  [[nodiscard]] Values rest() const { return text->values().subspan(position); }
};

/// A readmode is a list of the code for these three.
enum class Phase { open, read, close };

inline List* phase_of(const List* readmode, Phase phase) { return readmode->items[static_cast<int>(phase)].list(); }

inline bool has_label(const List* label, Values wanted) {
  return label == nullptr ? wanted.empty() : is_same_text(label->values(), wanted);
}

/// The whole state of a Res program, but for the part that running compiled code keeps to itself. That part is the top
/// of the stack and the innermost blocks: see compiler/state.hpp.
struct Machine {
  Machine(const Environment& world, Heap& memory);
  ~Machine() { end_frames_from(0); }
  Machine(const Machine&) = delete;
  Machine& operator=(const Machine&) = delete;

  const Environment& environment;
  Heap& heap;
  StepMeter steps;
  Stacks stacks;
  Names names;
  /// The block stack, with the running block last. Starting a frame can move the others.
  MeteredVector<Frame> frames;

  Frame& frame() { return frames.back(); }

  /// These three make their own references to the lists.
  void start_frame(List* text, List* label = nullptr, std::uint32_t position = 0);
  /// Replaces the running block if that is at its end, which is a tail call.
  void call(List* text, List* label);
  /// How `E` and an operator call: a tail call keeps the label, and any other starts a block with none.
  void call_with_label_inherited(List* text) { call(text, frame().at_end() ? frame().label : nullptr); }

  /// Ends the block at this index and all above it.
  void end_frames_from(std::size_t index);
};

}  // namespace rescheck::res::fast
