#include "interp/res/reference/machine.hpp"

#include "interp/res/reference/builtins.hpp"
#include "interp/res/reference/record/record.hpp"

namespace rescheck::res::reference {

Machine::Machine(const Environment& world) : ReferenceMachine(world), stacks(1), root(default_namespace()) {}

void Machine::push(Value value) {
  record_deep_copy(*this, value);
  stack().push_back(std::move(value));
}

Char Machine::read_char() {
  steps.spend();
  read_until = ++block().position;
  return block().code[read_until - 1];
}

void Machine::start_block(Block started, std::size_t above) {
  check_depth(blocks.size());
  rely_if(blocks.size() >= kPortableDepth, "block.deep");
  blocks.insert(blocks.end() - static_cast<std::ptrdiff_t>(above), std::move(started));
}

void Machine::end_blocks_from(std::size_t index) {
  blocks.erase(blocks.begin() + static_cast<std::ptrdiff_t>(index), blocks.end());
}

}  // namespace rescheck::res::reference
