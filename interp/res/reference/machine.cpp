#include "interp/res/reference/machine.hpp"

#include "interp/core/errors.hpp"
#include "interp/res/reference/builtins.hpp"

namespace rescheck::res::reference {
namespace {

constexpr std::uint64_t kPollInterval = 256;

// An interpreter that recurses natively can be expected to manage this much.
constexpr std::size_t kPortableDepth = 200;

}  // namespace

Machine::Machine(const Environment& world)
    : environment(world), steps(world.limits.steps, kPollInterval, world.poll), stacks(1), root(default_namespace()) {}

Char Machine::read_char() {
  steps.spend();
  read_until = ++block().position;
  return block().code[read_until - 1];
}

void Machine::start_block(Block started, std::size_t above) {
  if (blocks.size() >= environment.limits.depth) reach_depth_limit(environment.limits.depth);
  rely_if(blocks.size() >= kPortableDepth, "block.deep");
  blocks.insert(blocks.end() - static_cast<std::ptrdiff_t>(above), std::move(started));
}

void Machine::end_blocks_from(std::size_t index) {
  blocks.erase(blocks.begin() + static_cast<std::ptrdiff_t>(index), blocks.end());
}

void Machine::fail(std::string_view rule, std::string_view kind, const std::string& message) const {
  rely(rule);
  rely("error.stops");
  rely_if(environment.output.written() > 0, "error.output-kept");
  throw ProgramError(kind, message);
}

}  // namespace rescheck::res::reference
