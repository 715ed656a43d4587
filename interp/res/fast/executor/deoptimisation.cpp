#include "interp/res/fast/executor/deoptimisation.hpp"

#include <algorithm>
#include <array>

#include "interp/res/fast/data/arithmetic.hpp"

namespace rescheck::res::fast {
namespace {

/// Releases each register that a snapshot names, once, when it goes out of scope.
class LiveRegisters {
 public:
  LiveRegisters(Heap& heap, const Code& code, std::span<const Item> stack) : heap_(heap) {
    for (const Item& item : stack) {
      for (const Value* place : {item.place, item.inserted}) {
        if (code.is_register(place) && std::count(places_.data(), places_.data() + count_, place) == 0)
          places_.at(count_++) = place;
      }
    }
  }
  ~LiveRegisters() {
    for (const Value* place : std::span(places_).first(count_)) heap_.release(*place);
  }
  LiveRegisters(const LiveRegisters&) = delete;
  LiveRegisters& operator=(const LiveRegisters&) = delete;

 private:
  Heap& heap_;
  /// An item has up to two places that can hold a reference. Its `index` is always a number.
  std::array<const Value*, 2 * State::kMaxItems> places_;
  std::size_t count_ = 0;
};

/// The real item that a virtual one stands for, with a new reference. The registers keep theirs until all are made.
Value value_of(Heap& heap, const Item& item) {
  if (item.form == Form::value) return retain(*item.place);
  if (item.form == Form::singleton) return Value::of(copy_items(heap, {item.place, 1}));
  return Value::of(make_part(heap, item.form, {item.place->list(), false}, item.index->number(), item.inserted));
}

}  // namespace

List* make_part(Heap& heap, Form form, Operand list, double index, const Value* inserted) {
  const std::uint32_t size = list.list->size;
  const std::uint32_t cut = cut_position(index, size);
  if (form == Form::front) return part_of(heap, list, 0, cut);
  if (form == Form::back) return part_of(heap, list, cut, size - cut);
  if (form == Form::after) return part_of(heap, list, cut + 1, size - cut - 1);
  // The list is released last, since the second step can still throw.
  const bool is_front = form == Form::front_and_item;
  ListRef part(heap, make_part(heap, is_front ? Form::front : Form::after, {list.list, false}, index, nullptr));
  List* whole = (is_front ? extend<End::back> : extend<End::front>)(heap, {part.get(), true}, Run::of({inserted, 1}));
  part.take();
  if (list.is_consumed) heap.release(list.list);
  return whole;
}

void restore_machine(Machine& m, const Code& code, std::span<Instruction* const> calls, const Snapshot& state) {
  const LiveRegisters registers(m.heap, code, state.stack);
  m.stacks.make_room(state.stack.size());
  for (const Item& item : state.stack) {
    item.form == Form::stack_base ? m.stacks.enter({item.place->list(), false}) : m.stacks.put(value_of(m.heap, item));
  }
  const auto start_frames = [&](std::span<const Block> blocks) {
    for (const Block& block : blocks) m.start_frame(block.text, block.label, block.position);
  };
  // Outermost first, as the stepper would have started them.
  for (const Instruction* call : calls) start_frames(call->before->callers);
  start_frames(state.blocks);
}

}  // namespace rescheck::res::fast
