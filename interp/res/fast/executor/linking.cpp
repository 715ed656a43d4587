#include "interp/res/fast/executor/linking.hpp"

#include "interp/res/fast/compiler/compiler.hpp"

namespace rescheck::res::fast {

Instruction* compile_for(const Task& task, Instruction* cause) {
  Names& names = task.machine.names;
  if (task.code.bytes() > task.max_code_bytes) names.end_epoch();
  if (names.is_stale()) return nullptr;
  // The new code may overwrite a stub, which is needed again if that code turns out to be stale.
  const Instruction original = *cause;
  Instruction* target = compile(task.machine, task.code, cause->before->state(), cause);
  // Compiling can itself end the epoch, when it gives a shared namespace a table of its own.
  if (!names.is_stale()) return target;
  *cause = original;
  return nullptr;
}

Instruction* resolve_stub(const Task& task, Instruction* stub) {
  Instruction* target = compile_for(task, stub);
  // Code that has taken the stub's place needs no link.
  if (target == nullptr || target == stub) return target;
  task.code.set_op(*stub, Op::jump);
  stub->next = target;
  if (Instruction* source = std::exchange(stub->other, nullptr)) {
    for (Instruction** link : {&source->next, &source->other, &source->next_with_item}) {
      if (*link == stub) *link = target;
    }
  }
  return target;
}

}  // namespace rescheck::res::fast
