#include "interp/res/fast/executor/tiering.hpp"

#include <algorithm>

#include "interp/res/fast/compiler/compiler.hpp"
#include "interp/res/fast/compiler/listing.hpp"
#include "interp/res/fast/executor/executor.hpp"
#include "interp/res/fast/stepper/stepper.hpp"

namespace rescheck::res::fast {
namespace {

// Compiled code counts no depth. It runs only while the most blocks that it could have under way would fit.
constexpr std::size_t kDepthPerCall = State::kMaxBlocks + 1;

constexpr std::size_t kFirstCallCapacity = 64;

/// The code cache is not charged to the memory limit, so it keeps to a part of that.
std::size_t share_for_cache(const Machine& m) { return m.environment.limits.memory_bytes / 8; }

}  // namespace

Tiering::Tiering(Machine& m, const Tuning& tuning) : m_(m), tuning_(tuning) {
  tuning_.code_bytes = std::min(tuning.code_bytes, share_for_cache(m));
}

void Tiering::run() {
  if (!m_.frames.empty()) source_ = m_.frames.front().text;
  while (!m_.frames.empty()) {
    if (Instruction* entry = entry_for_running_block()) {
      run_compiled(entry);
    } else {
      step_to_another_block(m_);
    }
  }
}

Instruction* Tiering::entry_for_running_block() {
  if (m_.names.is_stale()) discard_code();
  const Frame& frame = m_.frame();
  // A reader runs no names, so there is nothing to compile.
  if (frame.at_end() || frame.readmode != nullptr) return nullptr;
  if (m_.frames.size() + kDepthPerCall > m_.environment.limits.depth) return nullptr;
  const Block block = {frame.text, frame.label, frame.position};
  HotSpots::Spot* spot = hot_spots_.visit(block);
  // The first visit to new storage is not counted, and the eager engine will not wait for a second.
  if (spot == nullptr && tuning_.hot_after == 0) spot = hot_spots_.visit(block);
  if (spot == nullptr) return nullptr;
  const std::uint32_t patience = frame.text->owner == source_ ? 1 : tuning_.patience_with_computed_code;
  if (spot->entry == nullptr && spot->heat >= patience * tuning_.hot_after) spot->entry = compile_running_block();
  return spot->entry;
}

Instruction* Tiering::compile_running_block() {
  if (!code_) code_ = std::make_unique<Code>(m_.heap, handlers());
  if (code_->bytes() > tuning_.code_bytes || code_->text_bytes() > share_for_cache(m_)) {
    m_.names.end_epoch();
    return nullptr;
  }
  const Frame& frame = m_.frame();
  // The frame may hold one of many equal strings, and the compiler tells blocks apart by their addresses.
  const auto interned = [&](List* list) { return list != nullptr ? code_->intern(Value::of(list)).list : nullptr; };
  Instruction* entry = compile(m_, *code_, {{}, {{interned(frame.text), interned(frame.label), frame.position}}});
  return m_.names.is_stale() ? nullptr : entry;
}

void Tiering::dump_code() {
  if (!m_.environment.dump_code) return;
  m_.environment.dump_code(
      code_ ? listing_of(m_.heap, *code_)
            : "; No compiled code. Only a place that runs often is compiled, or any with --engine eager.\n");
}

void Tiering::discard_code() {
  if (m_.environment.dump_code && code_)
    m_.environment.dump_code(listing_of(m_.heap, *code_) + "; The code above is invalidated.\n");
  // The spots link to the code, so they go too, and each place must heat up again.
  hot_spots_.clear();
  code_.reset();
  m_.names.begin_epoch();
}

void Tiering::run_compiled(Instruction* entry) {
  m_.stacks.make_room();
  if (calls_.empty()) calls_.resize(kFirstCallCapacity);
  const Frame frame = m_.frame();
  // A read phase runs once for each character, so compiled code repeats it without coming back here.
  const List* readmode = m_.frames.size() > 1 ? m_.frames[m_.frames.size() - 2].readmode : nullptr;
  const bool is_read_phase = readmode != nullptr && phase_of(readmode, Phase::read) == frame.text &&
                             frame.position == 0 && frame.label == nullptr;
  // Near the depth limit the call stack is cut short. A call then fails, and the stepper finds the exact place where
  // the limit is reached.
  const std::size_t call_room =
      std::min<std::uint64_t>(calls_.size(), (m_.environment.limits.depth - m_.frames.size()) / kDepthPerCall);
  // The running block is virtual from here on.
  m_.end_frames_from(m_.frames.size() - 1);

  const Execution done = execute({.machine = m_,
                                  .code = *code_,
                                  .hot_spots = hot_spots_,
                                  .max_code_bytes = tuning_.code_bytes,
                                  .calls = std::span(calls_).first(call_room),
                                  .entry = entry,
                                  .is_read_phase = is_read_phase});
  // The call stack cannot move while code runs. A deep recursion deoptimises when that is full, and finds more room
  // next time.
  if (done.calls_under_way == calls_.size() && calls_.size() * sizeof(void*) < tuning_.code_bytes / 4) {
    calls_.resize(4 * calls_.size());
  }
  // The stepper must get past the name that failed, or compiled code would fail on it again.
  if (done.has_deoptimised) step(m_);
}

}  // namespace rescheck::res::fast
