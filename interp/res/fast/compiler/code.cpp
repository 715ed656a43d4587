#include "interp/res/fast/compiler/code.hpp"

#include <algorithm>

#include "interp/res/fast/data/lists.hpp"

namespace rescheck::res::fast {
namespace {

// Roughly what a node of a standard container costs beyond its content.
constexpr std::size_t kNodeBytes = 48;

Type type_of(Value value) {
  if (value.is_number()) return Type::number;
  if (value.is_character()) return Type::character;
  return value.is_list() ? Type::list : Type::any;
}

/// A key for the items of a list. Their origins are part of it, so that an error in inlined code names the right place.
std::string_view bytes_of(Values text) { return {reinterpret_cast<const char*>(text.data()), text.size_bytes()}; }

}  // namespace

Code::Code(Heap& heap, std::span<void* const> handlers) : heap_(heap), handlers_(handlers) {
  // `end` is also the outermost call, so it has the two links that a return follows. `end_block` comes straight back to
  // it, and `return_item` comes by way of `push`, which puts the item on the real stack.
  auto& [push, end] = way_out_;
  push = {.op = Op::push, .a = home(0), .before = snapshot({{{.place = home(0)}}, {}})};
  end = {.op = Op::end_outermost, .next = &end, .next_with_item = &push};
  for (Instruction& each : way_out_) set_op(each, each.op);
}

Code::~Code() {
  for_each_reference([this](List* list) { heap_.release(list); });
}

Item Code::constant(Value value) {
  const auto [entry, is_new] = constants_.try_emplace(value.bits(), value);
  if (is_new) {
    // The reference also keeps any instruction from changing a constant list in place.
    retain(value);
    bytes_ += kNodeBytes;
  }
  return {.place = &entry->second, .type = type_of(value), .is_constant = true};
}

bool Code::is_constant(const Value* place) const {
  const auto found = constants_.find(place->bits());
  return found != constants_.end() && &found->second == place;
}

Item Code::empty_list() {
  const ListRef empty(heap_, heap_.empty());
  return constant(Value::of(empty.get()));
}

Code::Text& Code::intern(Value string) {
  if (const auto known = texts_.find(bytes_of(text_of(string))); known != texts_.end()) return known->second;
  List* list = list_of(heap_, string);
  if (text_owners_.insert(list->owner).second) text_bytes_ += list->owner->capacity * sizeof(Value);
  bytes_ += 2 * kNodeBytes;
  return texts_.emplace(bytes_of(list->values()), Text{list}).first->second;
}

Snapshot* Code::snapshot(const State& state) {
  const Snapshot made = {persist<Item>(state.stack), persist<Block>(state.blocks), state.since,
                         state.unshared_segments};
  return persist<Snapshot>({&made, 1}).data();
}

Instruction* Code::stub(const State& state, Resume resume) {
  Instruction made = {.op = Op::compile, .resume = resume, .before = snapshot(state)};
  set_op(made, Op::compile);
  return persist<Instruction>({&made, 1}).data();
}

Instruction* Code::install(std::span<const Instruction> instructions, const Block& start, Instruction* stub) {
  constexpr std::size_t kChunkSize = 256;
  const std::size_t size = instructions.size();
  // Only a stub that was installed last has free room behind it.
  if (stub != nullptr && stub == &segments_.back().instructions.back() && size <= free_.size() + 1) {
    free_ = {stub, free_.size() + 1};
    auto& extended = segments_.back().instructions;
    extended = {extended.data(), extended.size() - 1 + size};
  } else {
    // A segment must lie in one piece, since most instructions go on to the next address.
    if (size > free_.size()) {
      const std::size_t room = std::max(size, kChunkSize);
      free_ = {std::pmr::polymorphic_allocator<Instruction>(&arena_).allocate(room), room};
    }
    segments_.push_back({free_.first(size), start});
  }
  Instruction* first = free_.data();
  std::uninitialized_copy(instructions.begin(), instructions.end(), first);
  for (Instruction& each : free_.first(size)) set_op(each, each.op);
  free_ = free_.subspan(size);
  bytes_ += instructions.size_bytes();
  return first;
}

bool Code::are_texts_intact() const {
  return std::ranges::all_of(texts_, [this](const auto& entry) {
    const auto found = texts_.find(bytes_of(entry.second.list->values()));
    return found != texts_.end() && found->second.list == entry.second.list;
  });
}

void Code::for_each_reference(const std::function<void(List*)>& visit) const {
  for (const auto& [bits, value] : constants_) {
    if (value.is_counted()) visit(value.list());
  }
  for (const auto& [characters, text] : texts_) visit(text.list);
}

}  // namespace rescheck::res::fast
