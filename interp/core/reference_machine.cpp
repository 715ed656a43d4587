#include "interp/core/reference_machine.hpp"

#include <fmt/format.h>

#include "interp/core/errors.hpp"

namespace rescheck {
namespace {

constexpr std::uint64_t kPollInterval = 256;
// Counting a copy takes as long as making it, and shared lists can stand for more items than any machine holds.
constexpr std::uint64_t kMostCopiesCounted = 2'000'000;
// Allocating a list costs about as much as copying this many items.
constexpr std::uint64_t kItemsPerAllocation = 2;

}  // namespace

ReferenceMachine::ReferenceMachine(const Environment& world)
    : environment(world), steps(world.limits.steps, kPollInterval, world.poll) {}

void ReferenceMachine::record_entry(std::string_view name, std::string_view rule) const {
  if (!is_recording()) return;
  environment.record->entries.insert(name);
  environment.record->last_entry = name;
  environment.record->uses.set_running_operator(name);
  rely(rule);
}

bool ReferenceMachine::record_copied(std::uint64_t items) const {
  if (!is_recording() || environment.record->copied > kMostCopiesCounted) return false;
  environment.record->copied += items;
  return true;
}

bool ReferenceMachine::record_copied_list(std::size_t size) const { return record_copied(size + kItemsPerAllocation); }

void ReferenceMachine::print(std::string_view bytes) const {
  environment.output.write(bytes);
  record_end_of_print();
}

void ReferenceMachine::record_end_of_print() const {
  if (!is_recording()) return;
  environment.record->print_ends.push_back(environment.output.written());
  environment.record->printers.push_back(environment.record->last_entry);
}

void ReferenceMachine::record_end_of_whole_number(const Output& output) const {
  if (is_recording() && &output == &environment.output)
    environment.record->whole_number_ends.push_back(output.written());
}

void ReferenceMachine::trace_start() const {
  if (environment.before_first_step) environment.before_first_step();
}

void ReferenceMachine::trace(TraceStep step, std::size_t stack_size,
                             const std::function<void(Output&, std::size_t)>& print_top) const {
  if (environment.before_first_step) return environment.trace(step);
  const std::size_t shown = std::min(stack_size, TraceStep::kMaxItems);
  step.stack = print_clipped(TraceStep::kMaxBytes, [&](Output& output) { print_top(output, shown); });
  step.items_left_out = stack_size - shown;
  environment.trace(step);
}

void ReferenceMachine::check_depth(std::size_t under_way) const {
  if (under_way >= environment.limits.depth) reach_depth_limit(environment.limits.depth);
}

void ReferenceMachine::fail(std::string_view rule, std::string_view kind, const std::string& message) const {
  rely(rule);
  // What an error leads to is not up to the entry that raised it.
  record_end_of_entry();
  rely("error.stops");
  rely_if(environment.output.written() > 0, "error.output-kept");
  throw ProgramError(kind, message);
}

void ReferenceMachine::fail_underflow(std::size_t wanted, std::size_t held) const {
  fail("error.underflow", "stack-underflow",
       fmt::format("needs {} operand{}, but the stack holds {}", wanted, wanted == 1 ? "" : "s", held));
}

}  // namespace rescheck
