#include "interp/stackstream/machine.hpp"

#include <algorithm>

#include "interp/stackstream/builtins.hpp"

namespace rescheck::stackstream {
namespace {

// An interpreter that recurses natively can be expected to manage this much.
constexpr std::size_t kPortableDepth = 200;

}  // namespace

Machine::Machine(const Environment& world) : ReferenceMachine(world) {
  for (const Builtin& builtin : all_builtins()) methods.emplace(builtin.name, &builtin);
}

void Machine::run_block(Block block, std::optional<Name> method, std::optional<Number> dive) {
  // A block with no tokens left takes no room on the code stack, unless a dive ends with it.
  if (!frames.empty() && frames.back().at_end() && !frames.back().dive) {
    rely_if(frames.size() > 1 || frames.back().method, "run.tail");
    if (!method) method = frames.back().method;
    frames.pop_back();
  }
  check_depth(frames.size());
  rely_if(frames.size() >= kPortableDepth, "run.deep");
  record_copied_list(block->size());
  frames.push_back({std::move(block), 0, running.origin, std::move(method), dive});
}

bool Machine::shift_boundary(std::int64_t count) {
  Tokens& from = count < 0 ? hidden : stack;
  Tokens& to = count < 0 ? stack : hidden;
  if (std::abs(count) > std::ssize(from)) return false;
  to.insert(to.end(), from.rbegin(), from.rbegin() + std::abs(count));
  from.erase(from.end() - std::abs(count), from.end());
  return true;
}

}  // namespace rescheck::stackstream
