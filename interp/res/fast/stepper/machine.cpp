#include "interp/res/fast/stepper/machine.hpp"

#include "interp/res/fast/stepper/builtins.hpp"

namespace rescheck::res::fast {
namespace {

constexpr std::uint64_t kStepsPerPoll = 1024;

Frame frame_for(List* text, List* label, std::uint32_t position) {
  return {retain(text), label != nullptr ? retain(label) : nullptr, nullptr, position, position, position};
}

void release_frame(Heap& heap, const Frame& frame) {
  heap.release(frame.text);
  if (frame.label != nullptr) heap.release(frame.label);
  if (frame.readmode != nullptr) heap.release(frame.readmode);
}

}  // namespace

Machine::Machine(const Environment& world, Heap& memory)
    : environment(world),
      heap(memory),
      steps(world.limits.steps, kStepsPerPoll, world.poll),
      stacks(memory),
      names(memory) {
  for (std::size_t index = 0; index < kBuiltins.size(); ++index) {
    const std::string_view name = kBuiltins.at(index).name;
    // A built-in's name has one character or two.
    const std::array path = {Value::character(name.front()), Value::character(name.back())};
    names.put({path.data(), name.size()}, Value::of(static_cast<Builtin>(index)));
  }
}

void Machine::start_frame(List* text, List* label, std::uint32_t position) {
  if (frames.size() >= environment.limits.depth) reach_depth_limit(environment.limits.depth);
  // The vector grows first, since that can throw, and would then leak the new references.
  Frame& started = frames.emplace_back();
  started = frame_for(text, label, position);
}

void Machine::call(List* text, List* label) {
  if (!frame().at_end()) return start_frame(text, label);
  // The new frame is made before the old is released, which may hold the only reference to the text or the label.
  release_frame(heap, std::exchange(frame(), frame_for(text, label, 0)));
}

void Machine::end_frames_from(std::size_t index) {
  for (; frames.size() > index; frames.pop_back()) release_frame(heap, frame());
}

}  // namespace rescheck::res::fast
